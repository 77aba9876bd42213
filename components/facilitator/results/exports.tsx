"use client";

import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { buttonClass } from "@/components/ui/button";
import { CheckBox } from "@/components/ui/check-list";
import { Disclosure } from "@/components/ui/disclosure";
import { TextLink } from "@/components/ui/text-link";
import { REPLACEMENTS_FILE } from "@/lib/shared/replacement-list";
import { ReplacementsPreview } from "./replacements-preview";

export interface ExportChoices {
  /** The address that the files' names are added to. */
  base: string;
  /** Labels by file name. The first is the main one. */
  files?: Record<string, string>;
  tables?: Record<string, string>;
  /** The files that let an auditor check a result, and its fingerprint. */
  audit?: { files: Record<string, string>; sha256: string };
  /** Labels by chart name. */
  charts?: Record<string, string>;
}

/** Links to downloads, with one switch that takes the names out of them all. */
export function Downloads({ base, files = {}, tables, charts, audit }: ExportChoices): ReactNode {
  const [anonymous, setAnonymous] = useState(false);
  const [withoutText, setWithoutText] = useState(false);
  const query = withoutText ? "?anonymous&text=none" : "?anonymous";
  const address = (file: string): string => `${base}/${file}${anonymous ? query : ""}`;
  const buttons = (labels: Record<string, string>, main: boolean): ReactNode => (
    <div className="flex flex-wrap gap-2 empty:hidden max-sm:w-full max-sm:*:grow">
      {Object.entries(labels).map(([file, label], position) => (
        <a
          key={file}
          href={address(file)}
          className={buttonClass(main && position === 0 ? "primary" : "plain")}
        >
          <Download />
          {label}
        </a>
      ))}
    </div>
  );
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
        {buttons(files, tables !== undefined)}
        <CheckBox checked={anonymous} onChange={setAnonymous}>
          Replace names with Expert 1, 2, 3…
        </CheckBox>
      </div>
      {anonymous && (
        <div className="space-y-3 pl-7">
          <p className="text-muted text-sm">
            Your own and your colleagues’ names go too, and so do names and addresses in what people
            wrote. A reason can still give its writer away by a nickname, or by what it says.
          </p>
          <CheckBox checked={withoutText} onChange={setWithoutText}>
            Leave out reasons, notes, actions and descriptions
          </CheckBox>
          <ReplacementsPreview key={query} address={address(REPLACEMENTS_FILE)} />
        </div>
      )}
      <div className="flex flex-wrap gap-x-6 [&>[open]]:w-full">
        {tables && <Disclosure label="Tables as CSV">{buttons(tables, false)}</Disclosure>}
        {charts && (
          <Disclosure label="Charts as pictures">
            <ul className="grid gap-x-8 text-sm sm:grid-cols-2">
              {Object.entries(charts).map(([chart, label]) => (
                <li key={chart} className="flex items-center gap-3 border-b">
                  <span className="min-w-0 flex-1">{label}</span>
                  {["svg", "png"].map((format) => (
                    <a
                      key={format}
                      href={address(`chart.${chart}.${format}`)}
                      className="link px-1 py-2.5"
                    >
                      <span className="sr-only">{label} as </span>
                      {format.toUpperCase()}
                    </a>
                  ))}
                </li>
              ))}
            </ul>
          </Disclosure>
        )}
        {audit && (
          <Disclosure label="Files for an auditor">
            <p className="hint">
              The result file carries its study file, so an auditor can check it with “credence
              verify” and no server.
            </p>
            {buttons(audit.files, false)}
            <p className="break-all text-muted text-xs">
              Fingerprint (SHA-256 of the study file): {audit.sha256}
            </p>
          </Disclosure>
        )}
      </div>
    </div>
  );
}

interface ExportsProps extends Pick<ExportChoices, "files" | "tables" | "charts"> {
  result: string;
  sha256: string;
  auditFiles: Record<string, string>;
  /** The address of the Report page. */
  reportLink: string;
}

export function Exports({
  result,
  sha256,
  auditFiles,
  reportLink,
  ...choices
}: ExportsProps): ReactNode {
  return (
    <section id="export" aria-label="Export">
      <Downloads
        base={`/api/results/${result}`}
        audit={{ files: auditFiles, sha256 }}
        {...choices}
      />
      <p className="hint">
        These reports are drafts. <TextLink href={reportLink}>Review and approval</TextLink>
      </p>
    </section>
  );
}
