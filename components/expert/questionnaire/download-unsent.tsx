import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { type LocalWork, localWorkAsText } from "@/lib/client/outbox/storage";

export function countQuestions({ unsent, drafts }: LocalWork): number {
  return new Set([...unsent, ...drafts].map(({ question }) => question)).size;
}

export function saveFile(content: Blob, name: string): void {
  Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(content),
    download: name,
  }).click();
}

export function DownloadUnsent({ work }: { work: LocalWork }): ReactNode {
  const t = useTranslator();
  const download = (): void =>
    saveFile(
      new Blob(["\uFEFF", localWorkAsText(work, t)], { type: "text/plain;charset=utf-8" }),
      "unsent-answers.txt",
    );
  return (
    <Button onClick={download}>
      <Download />
      {t("questionnaire.downloadUnsent", { count: countQuestions(work) })}
    </Button>
  );
}
