CREATE TABLE "acceptances" (
	"study_id" uuid NOT NULL,
	"item" text NOT NULL,
	"reason" text NOT NULL,
	"accepted_by" text NOT NULL,
	"accepted_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "acceptances_study_id_item_pk" PRIMARY KEY("study_id","item")
);
--> statement-breakpoint
ALTER TABLE "studies" ADD COLUMN "appraisal" jsonb;--> statement-breakpoint
ALTER TABLE "acceptances" ADD CONSTRAINT "acceptances_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "public"."studies"("id") ON DELETE cascade ON UPDATE no action;