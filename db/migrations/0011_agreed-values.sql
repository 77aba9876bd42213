ALTER TABLE "rounds" ADD COLUMN "agreed" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "studies" ADD COLUMN "results_use" text DEFAULT 'agreed' NOT NULL;