import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";

interface ReportLinksProps {
  /** The address that the files' names are added to. */
  base: string;
  name: string;
  isMain?: boolean;
}

export function ReportLinks({ base, name, isMain }: ReportLinksProps): ReactNode {
  return (
    <>
      <a href={`${base}/report.pdf`} className={buttonClass(isMain ? "primary" : "plain")}>
        <Download />
        {name} (PDF)
      </a>
      <a href={`${base}/report.docx`} className={buttonClass()}>
        <Download />
        {name} (Word)
      </a>
    </>
  );
}
