import { expertRoute } from "@/lib/server/responses/http";
import { readCommand, servePhone } from "@/lib/server/workshops/http";
import { runPhoneCommand } from "@/lib/server/workshops/phone";

export function GET(request: Request): Promise<Response> {
  return expertRoute(request, servePhone);
}

export function POST(request: Request): Promise<Response> {
  return expertRoute(request, async (respondent) =>
    runPhoneCommand(respondent, await readCommand(request)),
  );
}
