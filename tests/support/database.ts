import { randomBytes } from "node:crypto";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "@/db/client";
import { readIfPresent } from "@/db/embedded/folder";
import { startEmbeddedDatabase } from "@/db/embedded/start";
import { root } from "./fixtures";

/** PostgreSQL's own user must be able to pass through it. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "credence-test-"));
  chmodSync(folder, 0o755);
  return folder;
}

/** Another version of this addon can crash Node, and would end the tests without a word. */
function checkLockAddon() {
  const name = "fs-native-extensions";
  const read = (path) => JSON.parse(readIfPresent(`${root}${path}`) ?? "{}");
  const wanted = read("package.json").dependencies[name];
  if (read(`node_modules/${name}/package.json`).version !== wanted)
    throw new Error(
      `${name} ${wanted} is not installed. Delete node_modules/${name}, and run "npm install".`,
    );
}

/** Spares the wait for the disk, which matters only if the whole machine stops. */
async function skipFlushing(url) {
  const admin = connect(url, 1);
  await admin`alter system set fsync = off`;
  await admin`select pg_reload_conf()`;
  await admin.end();
}

/**
 * A PostgreSQL of the tests' own. Whatever DATABASE_URL the developer has set is never used.
 * Benchmarks need a durable one, as users have.
 */
export async function startTestCluster({ durable = true } = {}) {
  checkLockAddon();
  const folder = temporaryFolder();
  const cluster = await startEmbeddedDatabase(folder);
  process.env.TEST_CLUSTER_URL = cluster.url;
  if (!durable) await skipFlushing(cluster.url);
  return async () => {
    await cluster.stop();
    rmSync(folder, { recursive: true });
  };
}

export async function createDatabase() {
  const name = `test_${randomBytes(6).toString("hex")}`;
  const admin = connect(process.env.TEST_CLUSTER_URL, 1);
  await admin`create database ${admin(name)}`;
  await admin.end();
  return process.env.TEST_CLUSTER_URL.replace(/\/postgres$/, `/${name}`);
}

/**
 * Settings meant for some other database. Each would break one driver or both, if it reached the
 * embedded one.
 */
export const FOREIGN_PG_VARIABLES = {
  PGSSLMODE: "verify-full",
  PGSSLNEGOTIATION: "direct",
  PGOPTIONS: "-c default_transaction_read_only=on",
  PGCHANNELBINDING: "require",
  PGREQUIREAUTH: "gss",
  PGTARGETSESSIONATTRS: "standby",
};
