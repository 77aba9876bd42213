import { Plus } from "lucide-react";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { StudyImporter } from "@/components/importing/study-importer";
import { StudyList } from "@/components/studies/study-list";
import { ActionButton } from "@/components/ui/action-button";
import { buttonClass } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { requireAccount } from "@/lib/server/guard";
import { listStudies } from "@/lib/studies/queries";
import { createExampleAction } from "./actions";

export const metadata: Metadata = { title: "Studies" };

export default async function StudiesPage(): Promise<ReactNode> {
  const studies = await listStudies(await requireAccount());
  const [current, archived] = [studies.filter((study) => !study.archived), studies.filter((study) => study.archived)];
  const starters = (
    <div className="flex flex-wrap justify-center gap-2">
      <Link href="/studies/new" className={buttonClass("primary")}>
        <Plus />
        New study
      </Link>
      <ActionButton action={createExampleAction}>Open the example</ActionButton>
      <StudyImporter />
    </div>
  );
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h1 className="title">Studies</h1>
        {current.length > 0 && starters}
      </div>
      {current.length > 0 ? (
        <StudyList studies={current} />
      ) : (
        <EmptyState title="Start your first study" action={starters}>
          Describe a system, invite the panel, and get a ranking of its risks. Or open a finished example to see where
          it leads.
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
