import { accessCheck, studyRoute } from "@/lib/server/guard/guard";
import type { StudyAccess } from "@/lib/server/studies/access";
import { runTask } from "@/lib/server/tasks/run-task";
import { runCommand } from "@/lib/server/workshops/commands";
import { jsonReply, readCommand, serveScreen } from "@/lib/server/workshops/http";
import { consoleSnapshot } from "@/lib/server/workshops/queries";
import { consoleView } from "@/lib/server/workshops/views";

interface Context {
  params: Promise<{ study: string }>;
}

function rankSections(access: StudyAccess): Promise<string[]> {
  return runTask("sectionsByDispute", [access], { lane: `workshop ${access.study.id}` });
}

export async function GET(request: Request, { params }: Context): Promise<Response> {
  return studyRoute(
    request,
    { study: (await params).study },
    async (access) =>
      serveScreen(request, access, consoleView, await accessCheck(access, "editor")),
    "editor",
  );
}

export async function POST(request: Request, { params }: Context): Promise<Response> {
  return studyRoute(request, { study: (await params).study }, async (access) => {
    await runCommand(access, await readCommand(request), rankSections);
    return jsonReply(await consoleSnapshot(access));
  });
}
