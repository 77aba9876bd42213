import { type ReactNode, useState } from "react";
import { useTranslator } from "@/components/ui/translator";
import { BrowserStorage, storageKeyOf } from "@/lib/client/outbox/storage";
import { countQuestions, DownloadUnsent } from "./download-unsent";

/** What this browser still holds for the link in its address. */
export function StrandedAnswers(): ReactNode {
  const t = useTranslator();
  const [work] = useState(() =>
    new BrowserStorage(storageKeyOf(location.pathname.split("/").at(-1) ?? "")).load(),
  );
  if (countQuestions(work) === 0) return null;
  return (
    <>
      <p>{t("link.stranded")}</p>
      <DownloadUnsent work={work} />
    </>
  );
}
