import { studyRoute } from "@/lib/server/guard/guard";
import { downloadRevisionFile } from "@/lib/server/tasks/downloads";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ revision: string; file: string }> },
): Promise<Response> {
  const { revision, file } = await params;
  return studyRoute(request, { revision }, (access) =>
    downloadRevisionFile(access, revision, file, request),
  );
}
