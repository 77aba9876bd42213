import { type Chapter, note, paragraph, table, words } from "@/lib/files/report/blocks";
import type { Cell } from "@/lib/files/sheets/write-csv";
import { agreedRows, agreedSentences } from "./shared/agreed";
import type { ExportSource } from "./shared/export-source";
import { MAX_REPORT_ROWS } from "./shared/probability-report";

const TITLE = "Agreed values";

const MEANING =
  "An agreed value counts as one voice for the whole panel, like a value known from data. The votes stay in the study file.";

export function agreedChapters({ study, result }: ExportSource): Chapter[] {
  const rows = agreedRows(study.model, study.agreed);
  if (rows.length === 0) return [];
  const columns = [
    words("Question", 3),
    words("Agreed", 2),
    words("Reason", 3),
    words("Dissent", 3),
  ];
  const cells = rows
    .slice(0, MAX_REPORT_ROWS)
    .map(({ title, label, value, reason, dissent = "" }) => [
      `${title}: ${label}`,
      value,
      reason,
      dissent,
    ]);
  const blocks = [
    paragraph([...agreedSentences(result), ...(result.agreed?.used ? [MEANING] : [])].join(" ")),
    ...table(columns, cells),
  ];
  if (rows.length > cells.length)
    blocks.push(note(`These are the first ${cells.length}. The workbook has all ${rows.length}.`));
  return [{ title: TITLE, blocks }];
}

export function agreedTables({ study, result }: ExportSource): { name: string; rows: Cell[][] }[] {
  const rows = agreedRows(study.model, study.agreed).map((row) => [
    row.title,
    row.label,
    row.value,
    row.reason,
    row.dissent ?? null,
    row.round ?? null,
    result.agreed?.used ? "yes" : "no",
    row.question,
  ]);
  if (rows.length === 0) return [];
  const headings = [
    "Section",
    "Question",
    "Agreed",
    "Reason",
    "Dissent",
    "Round",
    "Used",
    "Question key",
  ];
  return [{ name: TITLE, rows: [headings, ...rows] }];
}
