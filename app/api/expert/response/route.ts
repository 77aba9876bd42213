import { expertRoute } from "@/lib/responses/http";
import { responseState } from "@/lib/responses/queries";

export function GET(request: Request): Promise<Response> {
  return expertRoute(request, responseState);
}
