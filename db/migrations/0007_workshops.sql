CREATE TABLE "ballots" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workshop_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"section" text NOT NULL,
	"vote" integer NOT NULL,
	"state" text DEFAULT 'voting' NOT NULL,
	"opened_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "guests" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"workshop_id" uuid NOT NULL,
	"name" text NOT NULL,
	"tag" text NOT NULL,
	"secret_sha256" text NOT NULL,
	"state" text DEFAULT 'waiting' NOT NULL,
	"expert_id" uuid,
	"link_version" integer,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "participants" (
	"workshop_id" uuid NOT NULL,
	"expert_id" uuid NOT NULL,
	"joined_at" timestamp with time zone DEFAULT now() NOT NULL,
	"seen_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "participants_workshop_id_expert_id_pk" PRIMARY KEY("workshop_id","expert_id")
);
--> statement-breakpoint
CREATE TABLE "votes" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"ballot_id" uuid NOT NULL,
	"expert_id" uuid NOT NULL,
	"late" boolean DEFAULT false NOT NULL,
	"entries" jsonb NOT NULL,
	"held" jsonb DEFAULT '[]'::jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "workshops" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"study_id" uuid NOT NULL,
	"round_id" uuid NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	"current_ballot" integer,
	"code" text,
	"code_expires_at" timestamp with time zone,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"ended_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "responses" ADD COLUMN "voted" jsonb;--> statement-breakpoint
ALTER TABLE "responses" ADD COLUMN "vote_revision" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "ballots" ADD CONSTRAINT "ballots_workshop_id_workshops_id_fk" FOREIGN KEY ("workshop_id") REFERENCES "public"."workshops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "guests" ADD CONSTRAINT "guests_workshop_id_workshops_id_fk" FOREIGN KEY ("workshop_id") REFERENCES "public"."workshops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "guests" ADD CONSTRAINT "guests_expert_id_experts_id_fk" FOREIGN KEY ("expert_id") REFERENCES "public"."experts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "participants" ADD CONSTRAINT "participants_workshop_id_workshops_id_fk" FOREIGN KEY ("workshop_id") REFERENCES "public"."workshops"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "participants" ADD CONSTRAINT "participants_expert_id_experts_id_fk" FOREIGN KEY ("expert_id") REFERENCES "public"."experts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "votes" ADD CONSTRAINT "votes_ballot_id_ballots_id_fk" FOREIGN KEY ("ballot_id") REFERENCES "public"."ballots"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "votes" ADD CONSTRAINT "votes_expert_id_experts_id_fk" FOREIGN KEY ("expert_id") REFERENCES "public"."experts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workshops" ADD CONSTRAINT "workshops_study_id_studies_id_fk" FOREIGN KEY ("study_id") REFERENCES "public"."studies"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workshops" ADD CONSTRAINT "workshops_round_id_rounds_id_fk" FOREIGN KEY ("round_id") REFERENCES "public"."rounds"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "ballots_workshop_id_position_index" ON "ballots" USING btree ("workshop_id","position");--> statement-breakpoint
CREATE INDEX "guests_workshop_id_index" ON "guests" USING btree ("workshop_id");--> statement-breakpoint
CREATE UNIQUE INDEX "guests_secret_sha256_index" ON "guests" USING btree ("secret_sha256");--> statement-breakpoint
CREATE INDEX "participants_expert_id_index" ON "participants" USING btree ("expert_id");--> statement-breakpoint
CREATE UNIQUE INDEX "votes_ballot_id_expert_id_late_index" ON "votes" USING btree ("ballot_id","expert_id","late");--> statement-breakpoint
CREATE INDEX "votes_expert_id_index" ON "votes" USING btree ("expert_id");--> statement-breakpoint
CREATE INDEX "workshops_study_id_index" ON "workshops" USING btree ("study_id");--> statement-breakpoint
CREATE INDEX "workshops_round_id_index" ON "workshops" USING btree ("round_id");--> statement-breakpoint
CREATE UNIQUE INDEX "workshops_code_index" ON "workshops" USING btree ("code");--> statement-breakpoint
CREATE UNIQUE INDEX "one_live_workshop" ON "workshops" USING btree ("study_id") WHERE "workshops"."ended_at" is null;