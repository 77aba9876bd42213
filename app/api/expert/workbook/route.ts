import { downloadExpertWorkbook } from "@/lib/exporting/downloads";
import { importOwnWorkbook } from "@/lib/importing/own-workbook";
import { expertRoute } from "@/lib/responses/http";

export function GET(request: Request): Promise<Response> {
  return expertRoute(request, downloadExpertWorkbook);
}

export function POST(request: Request): Promise<Response> {
  return expertRoute(request, importOwnWorkbook);
}
