import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { count } from "@/components/ui/wording";
import { type Kept, keptAsText } from "@/lib/outbox/storage";

export function sizeOf({ unsent, drafts }: Kept): number {
  return new Set([...unsent, ...drafts].map(({ question }) => question)).size;
}

export function DownloadUnsent({ kept }: { kept: Kept }): ReactNode {
  const download = (): void => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(["\uFEFF", keptAsText(kept)], { type: "text/plain;charset=utf-8" }));
    link.download = "unsent-answers.txt";
    link.click();
  };
  return (
    <Button onClick={download}>
      <Download />
      Download {count(sizeOf(kept), "unsent answer")}
    </Button>
  );
}
