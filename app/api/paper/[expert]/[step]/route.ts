import { expertRoute, type Step } from "@/lib/responses/http";
import { responseState } from "@/lib/responses/queries";
import { saveAnswers } from "@/lib/responses/save";
import { reopenResponse, submitResponse } from "@/lib/responses/submit";
import { studyRoute } from "@/lib/server/guard";

const STEPS: Record<string, Step> = {
  "GET response": responseState,
  "POST answers": saveAnswers,
  "POST submit": submitResponse,
  "POST reopen": reopenResponse,
};

/** The expert's own routes, for a facilitator who enters a response from paper. */
async function handle(
  request: Request,
  { params }: { params: Promise<{ expert: string; step: string }> },
): Promise<Response> {
  const { expert, step } = await params;
  const work = STEPS[`${request.method} ${step}`];
  return studyRoute({ expert }, async (access) =>
    work ? expertRoute(request, work, { access, expertId: expert }) : new Response(null, { status: 404 }),
  );
}

export { handle as GET, handle as POST };
