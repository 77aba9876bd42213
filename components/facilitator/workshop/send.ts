import type { LiveConnection } from "@/lib/client/workshop/live-connection";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { Command, ConsoleView } from "@/lib/shared/workshop-protocol";

export type Send = (command: Command) => Promise<Outcome>;

const UNREACHABLE = "The server did not answer. It is safe to try again.";

/** Sends commands as though they were server actions, so that the usual buttons can take them. */
export function senderOn(connection: LiveConnection<ConsoleView>): Send {
  return async (command) => {
    const result = await connection.send(command);
    if (result.ok) return { ok: true, value: undefined };
    return { ok: false, message: result.refusal ?? UNREACHABLE };
  };
}
