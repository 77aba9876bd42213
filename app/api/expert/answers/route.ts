import { expertRoute, withJson } from "@/lib/responses/http";
import { saveAnswers } from "@/lib/responses/save";

export function POST(request: Request): Promise<Response> {
  return expertRoute(request, withJson(saveAnswers));
}
