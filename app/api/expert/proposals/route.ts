import { saveProposal, viewProposing } from "@/lib/server/proposals/expert";
import { expertRoute, withJson } from "@/lib/server/responses/http";

export function GET(request: Request): Promise<Response> {
  return expertRoute(request, viewProposing);
}

export function POST(request: Request): Promise<Response> {
  return expertRoute(request, withJson(saveProposal));
}
