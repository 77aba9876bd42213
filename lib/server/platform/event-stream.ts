import { Busy } from "./refusal";

export const MAX_STREAMS = 2_000;
export const MAX_STREAMS_PER_READER = 10;

/** A reader that is this far behind has gone, and gets the present state when it comes back. */
const MAX_UNREAD_EVENTS = 20;

const HEADERS = {
  "Content-Type": "text/event-stream; charset=utf-8",
  // Next's compression, which would hold events back, passes over a reply with no-transform.
  "Cache-Control": "no-store, no-transform",
  "X-Accel-Buffering": "no",
};

export interface EventStream {
  response: Response;
  /** `data` must be one line. */
  send(event: string, data: string): void;
  close(): void;
}

// The command and each of Next's bundles have their own copy of this module.
const shared = globalThis as { credenceStreams?: Map<EventStream, string> };
shared.credenceStreams ??= new Map();
const open = shared.credenceStreams;

export function wantsEventStream({ headers }: Request): boolean {
  return headers.get("accept")?.includes("text/event-stream") ?? false;
}

/** `onClose` is called once, whichever side ends it. */
export function openEventStream(reader: string, onClose: () => void): EventStream {
  // A phone that changes network leaves its old stream open, so it is the oldest that gives way.
  const own = [...open].filter(([, holder]) => holder === reader);
  if (own.length >= MAX_STREAMS_PER_READER) own[0]?.[0].close();
  if (open.size >= MAX_STREAMS)
    throw new Busy(`This server has its ${MAX_STREAMS} streams open. Ask without a stream.`);

  let controller: ReadableStreamDefaultController<Uint8Array>;
  const body = new ReadableStream<Uint8Array>(
    {
      start(given) {
        controller = given;
      },
      cancel() {
        if (open.delete(stream)) onClose();
      },
    },
    { highWaterMark: MAX_UNREAD_EVENTS },
  );
  const stream: EventStream = {
    response: new Response(body, { headers: HEADERS }),
    send(event, data) {
      if (!open.has(stream)) return;
      controller.enqueue(Buffer.from(`event: ${event}\ndata: ${data}\n\n`));
      if ((controller.desiredSize ?? 0) < 0) stream.close();
    },
    close() {
      if (!open.delete(stream)) return;
      controller.close();
      onClose();
    },
  };
  open.set(stream, reader);
  return stream;
}

/** For a server that is stopping: its readers then connect to another. */
export function closeEventStreams(): void {
  for (const stream of [...open.keys()]) stream.close();
}
