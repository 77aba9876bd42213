import { execFileSync, spawnSync } from "node:child_process";
import { accessSync, chmodSync, constants, existsSync, mkdirSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { StartupError } from "../startup-error";

/** Whom PostgreSQL runs as; empty for the present user. */
export type RunAs = { uid: number; gid: number } | Record<string, never>;

const isRoot = (): boolean => process.getuid?.() === 0;

export function defaultDataFolder(): string {
  if (isRoot()) return "/var/lib/credence";
  return join(process.env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "credence");
}

/** Makes the data folder, and chooses the user for PostgreSQL, which refuses to run as root. */
export function prepareFolder(folder: string): RunAs {
  try {
    mkdirSync(folder, { recursive: true, mode: isRoot() ? 0o711 : 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new StartupError(
      `Cannot write to the data folder ${folder} (${(error as NodeJS.ErrnoException).code}). Choose another with --data.`,
    );
  }
  if (!isRoot()) return {};

  const user = unprivilegedUser(join(folder, "postgres"));
  chmodSync(folder, statSync(folder).mode | 0o011);
  const enters = (path: string): boolean => spawnSync("test", ["-x", path], user).status === 0;
  if (enters(folder)) return user;
  let barrier = folder;
  while (barrier !== dirname(barrier) && !enters(dirname(barrier))) barrier = dirname(barrier);
  throw new StartupError(
    `PostgreSQL cannot run as root, and no other user may enter ${barrier}. Choose a data folder outside it with --data, or allow passage with "chmod o+x ${barrier}".`,
  );
}

/** The owner of the database's files if it has any, so that a folder made by an ordinary user stays theirs. */
function unprivilegedUser(databaseFolder: string): { uid: number; gid: number } {
  const owner = existsSync(databaseFolder) ? statSync(databaseFolder) : undefined;
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: idOf("-u"), gid: idOf("-g") };
}
