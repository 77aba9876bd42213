import { studyRoute } from "@/lib/server/guard/guard";
import { runStudyTask } from "@/lib/server/tasks/run-task";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  const { study } = await params;
  const parts = new URL(request.url).searchParams.getAll("part");
  return studyRoute(request, { study }, async (access) => {
    const questions = await runStudyTask("review", "questionsAbout", access, parts);
    return Response.json(questions, { headers: { "Cache-Control": "no-store" } });
  });
}
