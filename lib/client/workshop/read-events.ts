import { createParser, type EventSourceMessage } from "eventsource-parser";

interface StreamOptions {
  headers: Record<string, string>;
  signal: AbortSignal;
  /** How long to wait for the first event, and then for each later one. */
  firstEventMs: number;
  silenceMs: number;
  onEvent: (event: EventSourceMessage) => void;
}

/**
 * Reads server-sent events until they stop. EventSource would not do, since it sends no headers.
 * "silent" is a stream that did not bring an event in time, as behind a proxy that buffers.
 */
export async function readEvents(
  address: string,
  { headers, signal, firstEventMs, silenceMs, onEvent }: StreamOptions,
): Promise<"ended" | "silent"> {
  const request = new AbortController();
  let isSilent = false;
  const giveUp = (): void => {
    isSilent = true;
    request.abort();
  };
  let watchdog = setTimeout(giveUp, firstEventMs);
  const parser = createParser({
    onEvent(event) {
      clearTimeout(watchdog);
      watchdog = setTimeout(giveUp, silenceMs);
      if (!signal.aborted) onEvent(event);
    },
  });
  signal.addEventListener("abort", () => request.abort(), { signal: request.signal });
  try {
    const response = await fetch(address, {
      headers: { ...headers, Accept: "text/event-stream" },
      cache: "no-store",
      signal: request.signal,
    });
    if (!response.ok || !response.body) return "ended";
    const reader = response.body.getReader();
    const decoder = new TextDecoder();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read())
      parser.feed(decoder.decode(chunk.value, { stream: true }));
    return "ended";
  } catch {
    return isSilent ? "silent" : "ended";
  } finally {
    clearTimeout(watchdog);
    request.abort();
  }
}
