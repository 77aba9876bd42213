import { expertRoute, withJson } from "@/lib/responses/http";
import { submitResponse } from "@/lib/responses/submit";

export function POST(request: Request): Promise<Response> {
  return expertRoute(request, withJson(submitResponse));
}
