import { languageOfCall } from "@/lib/server/platform/language";
import { saveProposal, viewProposing } from "@/lib/server/proposals/expert";
import { expertRoute, withJson } from "@/lib/server/responses/http";

export function GET(request: Request): Promise<Response> {
  return expertRoute(request, (respondent) => viewProposing(respondent, languageOfCall(request)));
}

export function POST(request: Request): Promise<Response> {
  return expertRoute(
    request,
    withJson((respondent, body, t) => saveProposal(respondent, body, t.language)),
  );
}
