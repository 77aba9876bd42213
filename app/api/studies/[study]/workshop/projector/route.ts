import { accessCheck, studyRoute } from "@/lib/server/guard/guard";
import { serveScreen } from "@/lib/server/workshops/http";
import { projectorView } from "@/lib/server/workshops/views";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  return studyRoute(request, { study: (await params).study }, async (access) =>
    serveScreen(request, access, projectorView, await accessCheck(access, "viewer")),
  );
}
