import { FileSpreadsheet, Plus } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { StudyImporter } from "@/components/facilitator/importing/study-importer";
import { AwaitedSignatures } from "@/components/facilitator/report/awaited-signatures";
import { ExamplePicker } from "@/components/facilitator/studies/example-picker";
import { StudyList } from "@/components/facilitator/studies/study-list";
import { buttonClass } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { EXAMPLES } from "@/lib/methods/templates";
import { requireAccount } from "@/lib/server/guard/guard";
import { awaitedSignatures } from "@/lib/server/reports/queries";
import { listStudies } from "@/lib/server/studies/queries";
import { createExampleAction } from "./actions";

export const metadata: Metadata = { title: "Studies" };

export default async function StudiesPage(): Promise<ReactNode> {
  const account = await requireAccount();
  const studies = await listStudies(account);
  const current = studies.filter((study) => !study.archived);
  const archived = studies.filter((study) => study.archived);
  const examples = Object.entries(EXAMPLES).map(([id, { name, summary }]) => ({
    id,
    name,
    summary,
  }));
  const starters = (
    <div className={`flex flex-wrap gap-2 ${current.length > 0 ? "" : "justify-center"}`}>
      <Link href="/studies/new" className={buttonClass("primary")}>
        <Plus />
        New study
      </Link>
      <Link href="/studies/spreadsheet" className={buttonClass()}>
        <FileSpreadsheet />
        Start from a spreadsheet
      </Link>
      <ExamplePicker examples={examples} open={createExampleAction} />
      <StudyImporter />
    </div>
  );
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h1 className="title">Studies</h1>
        {current.length > 0 && starters}
      </div>
      <AwaitedSignatures awaited={await awaitedSignatures(account)} />
      {current.length > 0 ? (
        <StudyList studies={current} />
      ) : (
        <EmptyState title="Start your first study" action={starters}>
          Describe a system, invite the panel, and get a ranking of its risks. Or bring the FMEA or
          risk register that you have, or open a finished example.
        </EmptyState>
      )}
      {archived.length > 0 && (
        <Disclosure label={`Archived (${archived.length})`}>
          <StudyList studies={archived} />
        </Disclosure>
      )}
    </>
  );
}
