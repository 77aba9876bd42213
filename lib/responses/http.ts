import { publicUrl } from "@/lib/server/environment";
import { badLink } from "./change-response";
import { ExpertRefusal, MOST_REQUEST_BYTES, REFUSAL_STATUS, type RefusalBody } from "./protocol";

import type { PaperEntry, Respondent } from "./respondent";

export type Step = (respondent: Respondent, body: unknown) => Promise<object | null>;

const NO_STORE = { "Cache-Control": "no-store" };

/**
 * Serves one of the expert's routes. The link's token travels in a header, which keeps it out of access logs.
 * `work` returns null for a link that it does not know.
 */
export async function expertRoute(request: Request, work: Step, paper?: PaperEntry): Promise<Response> {
  try {
    checkOrigin(request);
    const respondent = paper ?? /^Bearer (\w+)$/.exec(request.headers.get("authorization") ?? "")?.[1];
    if (!respondent) throw badLink();
    const reply = await work(respondent, request.method === "POST" ? await readBody(request) : undefined);
    if (!reply) throw badLink();
    return Response.json(reply, { headers: NO_STORE });
  } catch (error) {
    if (!(error instanceof ExpertRefusal)) throw error;
    const body: RefusalBody = { error: error.code, message: error.message };
    return Response.json(body, { status: REFUSAL_STATUS[error.code], headers: NO_STORE });
  }
}

/** Programs send no Origin. A browser's must be this server, by its public address or the one that was asked for. */
function checkOrigin({ headers }: Request): void {
  const origin = headers.get("origin");
  // Under "no-referrer" some browsers send the origin "null", but still vouch for the request in this header.
  if (origin === null || origin === publicUrl() || headers.get("sec-fetch-site") === "same-origin") return;
  if (URL.canParse(origin) && new URL(origin).host === (headers.get("x-forwarded-host") ?? headers.get("host"))) return;
  throw new ExpertRefusal("wrong-origin", "This request came from another site.");
}

async function readBody(request: Request): Promise<unknown> {
  const tooLarge = new ExpertRefusal("too-large", `A request may hold at most ${MOST_REQUEST_BYTES / 1e6} MB.`);
  if (Number(request.headers.get("content-length")) > MOST_REQUEST_BYTES) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length;
    if (size > MOST_REQUEST_BYTES) throw tooLarge;
    chunks.push(part.value);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString("utf8"));
  } catch {
    throw new ExpertRefusal("bad-request", "The request's body is not JSON.");
  }
}
