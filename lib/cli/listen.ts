import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { closeEventStreams } from "@/lib/server/platform/event-stream";
import { CommandError } from "./errors";

export interface Listener {
  server: Server;
  port: number;
  /** Requests that came earlier have waited, and are answered now. */
  handleWith(handler: RequestListener): void;
  close(): Promise<void>;
}

const GRACE_MS = 3_000;

/** Takes the port before anything slow happens, so that a busy one is reported at once. */
export async function listen(host: string, port: number): Promise<Listener> {
  let handleWith: (handler: RequestListener) => void = () => {};
  const ready = new Promise<RequestListener>((resolve) => {
    handleWith = resolve;
  });
  // Longer than a proxy keeps an idle connection, so that it never sends a request down one that is
  // closing.
  const server = createServer({ keepAliveTimeout: 75_000 }, async (request, response) =>
    (await ready)(request, response),
  );
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "EADDRINUSE") {
      throw new CommandError(
        `Port ${port} is already in use, perhaps by another Credence. Stop that program, or choose another port, such as --port ${port + 1}`,
      );
    }
    if (error.code === "EACCES")
      throw new CommandError(
        `This user may not listen on port ${port}. Choose one above 1023 with --port.`,
      );
    throw new CommandError(
      `Cannot listen on ${host} (${error.code}). Give --host an address of this computer, or 0.0.0.0 for all of them.`,
    );
  });
  return {
    server,
    port: (server.address() as AddressInfo).port,
    handleWith,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      closeEventStreams();
      await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, GRACE_MS).unref())]);
      server.closeAllConnections();
    },
  };
}
