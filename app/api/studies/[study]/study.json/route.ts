import { downloadStudyFile } from "@/lib/files/downloads";
import { studyRoute } from "@/lib/server/guard";

export async function GET(_: Request, { params }: { params: Promise<{ study: string }> }): Promise<Response> {
  return studyRoute({ study: (await params).study }, downloadStudyFile);
}
