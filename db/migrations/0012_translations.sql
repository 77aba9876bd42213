CREATE TABLE "translations" (
	"study_id" uuid NOT NULL,
	"language" text NOT NULL,
	"entries" jsonb NOT NULL,
	CONSTRAINT "translations_study_id_language_pk" PRIMARY KEY("study_id","language")
);
--> statement-breakpoint
ALTER TABLE "experts" ADD COLUMN "invitation_language" text;--> statement-breakpoint
ALTER TABLE "translations" ADD CONSTRAINT "translations_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "public"."studies"("id") ON DELETE cascade ON UPDATE no action;