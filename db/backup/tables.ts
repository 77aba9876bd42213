import { getTableName, is } from "drizzle-orm";
import { PgTable } from "drizzle-orm/pg-core";
import * as schema from "../schema";

/** Credence's tables. A database of an earlier release has only some of them. */
export const OWN_TABLES: string[] = Object.values<unknown>(schema)
  .filter((value) => is(value, PgTable))
  .map(getTableName);

/**
 * Not backed up. A restored sign-in or link could undo a change of password, and the rest mean
 * nothing later.
 */
export const TRANSIENT_TABLES = [
  "sign_ins",
  "password_links",
  "throttles",
  "computations",
  "running_tasks",
  "guests",
];
