import { afterAll, vi } from "vitest";
import { closeDatabase } from "@/db/client";
import { migrateDatabase } from "@/db/migrate";
import { storedSecret } from "@/lib/server/platform/installation";
import { createDatabase } from "./database";
import { root } from "./fixtures";

// Each test file gets a database of its own.
Object.assign(process.env, {
  DATABASE_URL: await createDatabase(),
  CREDENCE_URL: "http://localhost:3000",
  CREDENCE_ROOT: root,
  SMTP_URL: "",
  SMTP_OAUTH_TOKEN_URL: "",
  MAIL_FROM: "",
});
await migrateDatabase(process.env.DATABASE_URL, `${root}db/migrations`);
process.env.CREDENCE_SECRET = await storedSecret();

// The next file may run in this process.
afterAll(async () => {
  await closeDatabase();
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
