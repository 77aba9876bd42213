import { languageOfCall } from "@/lib/server/platform/language";
import { expertRoute } from "@/lib/server/responses/http";
import { viewForExpert } from "@/lib/server/responses/queries";

/** For a page that is open while its round gains sections. */
export function GET(request: Request): Promise<Response> {
  return expertRoute(request, (respondent) => viewForExpert(respondent, languageOfCall(request)));
}
