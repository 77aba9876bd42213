import { db } from "@/db/client";
import { CLIENT_ADDRESS_HEADER } from "@/lib/server/platform/environment";
import { wantsEventStream } from "@/lib/server/platform/event-stream";
import { isFromOwnSite, readBytes } from "@/lib/server/platform/request";
import { Throttled } from "@/lib/server/platform/throttle";
import { findRespondent, type Respondent } from "@/lib/server/responses/respondent";
import type { StudyAccess } from "@/lib/server/studies/access";
import { JOIN_REFUSAL_STATUS, type JoinRefusalBody } from "@/lib/shared/workshop-protocol";
import { type Screen, streamViews } from "./broadcast";
import { guestStatus, JoinRefusal, requestToJoin } from "./guests";
import { pollWorkshop } from "./phone";
import { markSeen } from "./presence";
import { liveWorkshop } from "./queries";
import { loadRoom } from "./room";
import { snapshotOf } from "./views";

const MAX_COMMAND_BYTES = 10_000;

export function jsonReply(body: object, status = 200): Response {
  return Response.json(body, { status, headers: { "Cache-Control": "no-store" } });
}

/** Undefined for a body that is too long or is not JSON, which every schema then refuses. */
export async function readCommand(request: Request): Promise<unknown> {
  const bytes = await readBytes(request, MAX_COMMAND_BYTES);
  try {
    return JSON.parse(bytes?.toString("utf8") ?? "");
  } catch {
    return undefined;
  }
}

/** A step for `expertRoute`. */
export async function servePhone(respondent: Respondent, request: Request): Promise<object | null> {
  const expert = await findRespondent(db(), respondent);
  if (!expert) return null;
  if (!wantsEventStream(request)) return pollWorkshop(expert);
  const workshop = await liveWorkshop(db(), expert.studyId);
  if (workshop) await markSeen(workshop.id, [expert.id]);
  return streamViews(expert.studyId, { expertId: expert.id, linkVersion: expert.linkVersion });
}

export async function serveScreen(
  request: Request,
  { study, account }: StudyAccess,
  view: Screen["view"],
  isAllowed: Screen["isAllowed"],
): Promise<Response> {
  if (!wantsEventStream(request)) return jsonReply(snapshotOf(await loadRoom(study.id), view));
  return streamViews(study.id, { accountId: account.id, view, isAllowed });
}

function refuseJoin(error: JoinRefusalBody["error"], message: string): Response {
  return jsonReply({ error, message }, JOIN_REFUSAL_STATUS[error]);
}

export async function serveJoin(request: Request): Promise<Response> {
  if (!isFromOwnSite(request))
    return refuseJoin("wrong-origin", "This request came from another site.");
  const address = request.headers.get(CLIENT_ADDRESS_HEADER) ?? "";
  try {
    return jsonReply(await requestToJoin(await readCommand(request), address));
  } catch (error) {
    if (error instanceof JoinRefusal) return refuseJoin(error.code, error.message);
    if (error instanceof Throttled) return refuseJoin("too-many", error.message);
    throw error;
  }
}

export async function serveGuestStatus({ headers }: Request): Promise<Response> {
  const secret = /^Bearer (\w+)$/.exec(headers.get("authorization") ?? "")?.[1];
  return jsonReply(secret ? await guestStatus(secret) : { state: "gone" });
}
