import { linkSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StartupError } from "../startup-error";

/**
 * Tells a running process from an earlier one that had its pid, as happens after a reboot or in a container.
 * Null where none runs. Without /proc, the pid alone has to do.
 */
export function processIdentity(pid: number): string | null {
  if (process.platform === "linux") {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
        .replace(/^.*\) /s, "")
        .split(" ");
      const [state, startTime] = [fields[0], fields[19]];
      return state === "Z" ? null : `${pid} ${startTime}`;
    } catch {
      return null;
    }
  }
  try {
    process.kill(pid, 0);
    return `${pid}`;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM" ? `${pid}` : null;
  }
}

/** Takes the data folder for this process, and returns the function that gives it back. */
export function lockFolder(folder: string): () => void {
  const path = join(folder, "credence.lock");
  const claim = `${path}.${process.pid}`;
  // A link appears whole or not at all, so a rival never reads an empty lock.
  writeFileSync(claim, processIdentity(process.pid) ?? "");
  try {
    while (!tryLink(claim, path)) {
      const holder = readFileSync(path, "utf8");
      const pid = Number.parseInt(holder, 10);
      if (processIdentity(pid) === holder) {
        throw new StartupError(
          `The data folder ${folder} is already in use by another Credence (process ${pid}). Stop that one, or choose another folder with --data.`,
        );
      }
      rmSync(path, { force: true });
    }
  } finally {
    rmSync(claim);
  }
  return () => rmSync(path, { force: true });
}

function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
