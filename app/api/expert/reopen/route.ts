import { expertRoute, withJson } from "@/lib/responses/http";
import { reopenResponse } from "@/lib/responses/submit";

export function POST(request: Request): Promise<Response> {
  return expertRoute(request, withJson(reopenResponse));
}
