-- These hold gzipped text and binary fractions. Trying to compress them saves little, and slows every synthesis.
ALTER TABLE "results" ALTER COLUMN "study_file" SET STORAGE EXTERNAL, ALTER COLUMN "expert_estimates" SET STORAGE EXTERNAL;
