CREATE TABLE "report_settings" (
	"study_id" uuid PRIMARY KEY NOT NULL,
	"document_number" text DEFAULT '' NOT NULL,
	"logo" "bytea"
);
--> statement-breakpoint
CREATE TABLE "revisions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"study_id" uuid NOT NULL,
	"result_id" uuid NOT NULL,
	"number" integer NOT NULL,
	"state" text NOT NULL,
	"snapshot" jsonb NOT NULL,
	"logo" "bytea",
	"note" text NOT NULL,
	"changes" jsonb NOT NULL,
	"signatures" jsonb NOT NULL,
	"chapters" "bytea",
	"pdf" "bytea",
	"pdf_sha256" text,
	"docx" "bytea",
	"docx_sha256" text,
	"erasures" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"imported" boolean DEFAULT false NOT NULL,
	"sent_at" timestamp with time zone NOT NULL,
	"closed_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "account_mails" ADD COLUMN "revision_id" uuid;--> statement-breakpoint
ALTER TABLE "report_settings" ADD CONSTRAINT "report_settings_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "public"."studies"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "public"."studies"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_result_id_results_id_fk" FOREIGN KEY ("result_id") REFERENCES "public"."results"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "revisions_study_id_index" ON "revisions" USING btree ("study_id");--> statement-breakpoint
CREATE UNIQUE INDEX "one_revision_in_review" ON "revisions" USING btree ("study_id") WHERE "revisions"."state" = 'in-review';--> statement-breakpoint
CREATE UNIQUE INDEX "one_approval_of_a_revision" ON "revisions" USING btree ("study_id","number") WHERE "revisions"."state" = 'approved';--> statement-breakpoint
ALTER TABLE "account_mails" ADD CONSTRAINT "account_mails_revision_id_revisions_id_fk" FOREIGN KEY ("revision_id") REFERENCES "public"."revisions"("id") ON DELETE cascade ON UPDATE no action;