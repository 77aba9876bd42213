import { useRef, useState } from "react";
import { useTranslator } from "./translator";
import { waitFor } from "./waiting";

interface UploadState<Reply> {
  reply: Reply | undefined;
  error: string | undefined;
  busy: boolean;
  /** With `choices`, the file goes as part of a form; without, as the whole body. */
  send: (url: string, file: Blob, choices?: object) => Promise<Reply | undefined>;
  reset: () => void;
}

/**
 * Posts a file and keeps the latest reply. One that arrives after a later request has gone is
 * dropped.
 */
export function useUpload<Reply>(
  limitBytes: number,
  headers?: Record<string, string>,
): UploadState<Reply> {
  const t = useTranslator();
  const [state, setState] = useState<Omit<UploadState<Reply>, "send" | "reset">>({
    reply: undefined,
    error: undefined,
    busy: false,
  });
  const latest = useRef(0);

  const post = async (
    url: string,
    file: Blob,
    choices?: object,
  ): Promise<{ reply?: Reply; error?: string }> => {
    if (file.size > limitBytes)
      return { error: t("files.tooLarge", { megabytes: t.number(limitBytes / 1e6) }) };
    const form = new FormData();
    form.set("file", file);
    form.set("choices", JSON.stringify(choices));
    const response = await fetch(url, { method: "POST", headers, body: choices ? form : file });
    if (response.ok) return { reply: await response.json() };
    const isJson = response.headers.get("content-type")?.includes("json");
    if (isJson) return { error: (await response.json()).message };
    const isExplained = response.status < 500 && response.status !== 413;
    return { error: isExplained ? await response.text() : t("files.notSent") };
  };

  return {
    ...state,
    async send(url, file, choices) {
      const turn = ++latest.current;
      setState((before) => ({ ...before, error: undefined, busy: true }));
      const { reply, error } = await waitFor(post(url, file, choices)).catch(() => ({
        reply: undefined,
        error: t("files.notSent"),
      }));
      if (turn === latest.current) setState({ reply, error, busy: false });
      return reply;
    },
    reset: () => setState({ reply: undefined, error: undefined, busy: false }),
  };
}
