import { importStudy } from "@/lib/importing/import-study";
import { accountRoute } from "@/lib/server/guard";

export function POST(request: Request): Promise<Response> {
  return accountRoute(request, async (account) => Response.json(await importStudy(account, request)));
}
