import { studyRoute } from "@/lib/server/guard/guard";
import { reportSettingsOf } from "@/lib/server/reports/settings";
import { uploadLogo } from "@/lib/server/tasks/reports";

interface Context {
  params: Promise<{ study: string }>;
}

export async function GET(request: Request, { params }: Context): Promise<Response> {
  return studyRoute(request, { study: (await params).study }, async (access) => {
    const { logo } = await reportSettingsOf(access);
    if (!logo) return new Response("This study has no logo.", { status: 404 });
    const headers = { "Content-Type": "image/png", "Cache-Control": "no-store" };
    return new Response(logo as BodyInit, { headers });
  });
}

export async function POST(request: Request, { params }: Context): Promise<Response> {
  return studyRoute(request, { study: (await params).study }, async (access) => {
    await uploadLogo(access, request);
    return Response.json({ stored: true });
  });
}
