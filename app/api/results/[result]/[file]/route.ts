import { downloadResultFile } from "@/lib/files/downloads";
import { studyRoute } from "@/lib/server/guard";

export async function GET(
  _: Request,
  { params }: { params: Promise<{ result: string; file: string }> },
): Promise<Response> {
  const { result, file } = await params;
  return studyRoute({ result }, (access) => downloadResultFile(access, result, file));
}
