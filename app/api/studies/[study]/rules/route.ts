import { isRatingModel } from "@/lib/engine/methods/families";
import { readRules } from "@/lib/importing/read-rules";
import { ruleWords } from "@/lib/importing/rule-columns";
import { bookOf, readUpload } from "@/lib/importing/upload";
import { studyRoute } from "@/lib/server/guard";
import { Refusal } from "@/lib/server/refusal";

/** Only reads the sheet. The editor previews the rules, and saves them like any other edit. */
export async function POST(request: Request, { params }: { params: Promise<{ study: string }> }): Promise<Response> {
  return studyRoute(request, { study: (await params).study }, async ({ study: { model } }) => {
    if (!isRatingModel(model)) throw new Refusal("Only the rating methods have rules.");
    return Response.json(readRules(await bookOf(await readUpload(request), ruleWords(model)), model));
  });
}
