import { readLogo } from "@/lib/files/report/logo";
import { Refusal } from "@/lib/server/platform/refusal";
import { setLogo } from "@/lib/server/reports/settings";
import type { StudyAccess } from "@/lib/server/studies/access";

/** Runs in a thread, since it decodes a picture. */
export async function storeLogo(access: StudyAccess, content: Uint8Array): Promise<void> {
  const reading = readLogo(Buffer.from(content));
  if (!reading.ok) throw new Refusal(reading.message);
  await setLogo(access, reading.png);
}
