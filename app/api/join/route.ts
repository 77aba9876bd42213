import { serveGuestStatus, serveJoin } from "@/lib/server/workshops/http";

export function GET(request: Request): Promise<Response> {
  return serveGuestStatus(request);
}

export function POST(request: Request): Promise<Response> {
  return serveJoin(request);
}
