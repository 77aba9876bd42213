// The scripts run before anything is installed, so they use only Node's own modules.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a command in the project's root, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(command, args, options = {}) {
  return new Promise((resolve) => {
    const child = spawn(command, args, { cwd: root, stdio: "inherit", ...options });
    const stopChild = () => child.kill();
    process.once("exit", stopChild);
    /** @param {string} reason */
    const fail = (reason) => {
      console.error(`"${[command, ...args].join(" ")}" failed: ${reason}.`);
      process.exit(1);
    };
    child.once("error", (error) => fail(error.message));
    child.once("exit", (code, signal) => {
      process.off("exit", stopChild);
      if (code === 0) resolve();
      else fail(signal ? `stopped by ${signal}` : `exit code ${code}`);
    });
  });
}

/**
 * @param {string} path
 * @returns {string | undefined}
 */
export function readIfPresent(path) {
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}
