import { languageOfCall } from "@/lib/server/platform/language";
import { Busy, Refusal } from "@/lib/server/platform/refusal";
import { isFromOwnSite, RETRY_SOON, readBytes } from "@/lib/server/platform/request";
import { Throttled } from "@/lib/server/platform/throttle";
import {
  ExpertRefusal,
  MAX_REQUEST_BYTES,
  REFUSAL_STATUS,
  type RefusalBody,
} from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Translator } from "@/lib/shared/i18n/translator";
import { badLink } from "./change-response";
import { refusalFor, refusalInWords } from "./refusals";
import type { PaperEntry, Respondent } from "./respondent";

/**
 * Returns a file as it is, anything else to be sent as JSON, or null for a link that it does not
 * know.
 */
export type Step = (respondent: Respondent, request: Request) => Promise<object | null>;

const NO_STORE = { "Cache-Control": "no-store" };

function codeOf(refusal: ExpertRefusal | Refusal): RefusalBody["error"] {
  if (refusal instanceof ExpertRefusal) return refusal.code;
  return refusal instanceof Throttled ? "too-many" : "bad-request";
}

/**
 * Serves one of the expert's routes. The link's token travels in a header, which keeps it out of
 * access logs.
 */
export async function expertRoute(
  request: Request,
  work: Step,
  paper?: PaperEntry,
): Promise<Response> {
  const t = translatorFor(languageOfCall(request));
  try {
    if (!isFromOwnSite(request)) throw refusalFor("wrongOrigin");
    const respondent =
      paper ?? /^Bearer (\w+)$/.exec(request.headers.get("authorization") ?? "")?.[1];
    const reply = respondent && (await work(respondent, request));
    if (!reply) throw badLink();
    return reply instanceof Response ? reply : Response.json(reply, { headers: NO_STORE });
  } catch (error) {
    // Not among the refusals, so the browser keeps its answers and sends them again.
    if (error instanceof Busy) {
      const headers = { ...NO_STORE, ...RETRY_SOON };
      return Response.json(
        { error: "busy", message: refusalInWords(error, t) },
        { status: 503, headers },
      );
    }
    if (!(error instanceof ExpertRefusal || error instanceof Refusal)) throw error;
    const body: RefusalBody = {
      error: codeOf(error),
      message: refusalInWords(error, t),
    };
    return Response.json(body, { status: REFUSAL_STATUS[body.error], headers: NO_STORE });
  }
}

/** A step that takes the request's body as JSON. */
export function withJson(
  work: (respondent: Respondent, body: unknown, t: Translator) => Promise<object>,
): Step {
  return async (respondent, request) => {
    const t = translatorFor(languageOfCall(request));
    const bytes = await readBytes(request, MAX_REQUEST_BYTES);
    if (!bytes)
      throw new ExpertRefusal(
        "too-large",
        t("refusals.tooLarge", { megabytes: MAX_REQUEST_BYTES / 1e6 }),
      );
    let body: unknown;
    try {
      body = JSON.parse(bytes.toString("utf8"));
    } catch {
      throw new ExpertRefusal("bad-request", t("refusals.notJson"));
    }
    return work(respondent, body, t);
  };
}
