import { db } from "@/db/client";
import { TooLarge } from "@/lib/engine/core/too-large";
import {
  controlSections,
  groupIds,
  type Model,
  questionnaire,
  type Result,
  synthesise,
} from "@/lib/engine/methods/methods";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { readStudy } from "@/lib/engine/study/read-study";
import type { Study } from "@/lib/engine/study/study-file";
import type { Cell } from "@/lib/files/sheets/write-csv";
import { headingCells, textCell, type WorkSheet, writeXlsx } from "@/lib/files/sheets/write-xlsx";
import { familyFor } from "@/lib/methods/registry";
import type { NamedTable } from "@/lib/methods/shared/export-contract";
import { overlayControls } from "@/lib/methods/shared/register/overlay";
import { panelOf } from "@/lib/server/panel/queries";
import { STUDY_FILE } from "@/lib/server/privacy/fields";
import { type Policy, rewrite } from "@/lib/server/privacy/walk";
import { snapshotStudy } from "@/lib/server/results/study-file";
import type { StudyAccess } from "@/lib/server/studies/access";
import { standsForPanel, standsForTeam } from "@/lib/server/workflows/worksheet/standing-keys";
import { isTeamPanel } from "@/lib/shared/team-scores";

const MIN_WIDTH = 11;
const MAX_WIDTH = 40;

/** The draft, which the worksheet shows, with the latest round's answers that stand for it. */
async function draftStudy(access: StudyAccess, scoredByTeam: boolean): Promise<Study> {
  const asked = await snapshotStudy(access);
  const model = overlayControls(access.study.model);
  const seeds = asked.weighting?.seeds;
  const rule = scoredByTeam ? standsForTeam : standsForPanel;
  const sectionsOf = (source: Model): Section[] => [
    ...questionnaire(source, seeds),
    ...controlSections(source),
  ];
  const stands = rule(sectionsOf(asked.model), sectionsOf(model));
  const groups = new Set(groupIds(model));
  return {
    ...asked,
    model,
    answers: asked.answers.filter(({ question, answer }) => stands(question, answer)),
    agreed: asked.agreed?.filter(({ question, answer }) => stands(question, answer)),
    remarks: asked.remarks?.filter(({ about }) => stands(about, null)),
    exclusions: asked.exclusions?.filter(({ group }) => group === undefined || groups.has(group)),
  };
}

/** Worked out afresh, so that the figures always belong to the scores beside them. */
function resultOf(study: Study): Result | null {
  const checked = readStudy(study);
  if (!checked.ok) return null;
  try {
    return synthesise(checked.value);
  } catch (error) {
    if (error instanceof TooLarge) return null;
    throw error;
  }
}

function bodyCell(cell: Cell, wrap: boolean): WorkSheet["rows"][number][number] {
  if (typeof cell === "number") return { value: cell, type: Number, alignVertical: "top" };
  return cell ? textCell(cell, { wrap }) : null;
}

function laidOut({ name, rows: [headings = [], ...rows] }: NamedTable): WorkSheet {
  const widths = headings.map((heading, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, `${row[column] ?? ""}`.length), 0);
    return Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, `${heading}`.length / 1.5, longest + 2));
  });
  // A sheet of one column is data, whose cells would be pages high if they wrapped.
  const wrap = headings.length > 1;
  const body = rows.map((row) => row.map((cell) => bodyCell(cell, wrap)));
  return {
    name,
    rows: [headingCells(headings, rows[0]), ...body],
    widths,
    frozen: { rows: 1, columns: 0 },
  };
}

/** Null where the study's family has no worksheet. `policy` takes names out, if it is given. */
export async function writeWorksheetWorkbook(
  access: StudyAccess,
  policy: Policy | undefined,
): Promise<Buffer | null> {
  const { worksheet } = familyFor(access.study.model);
  if (!worksheet) return null;
  const scoredByTeam = isTeamPanel(await panelOf(db(), access.study.id));
  const named = await draftStudy(access, scoredByTeam);
  const study = policy ? rewrite(named, STUDY_FILE, policy) : named;
  return writeXlsx(worksheet.write({ study, result: resultOf(study), scoredByTeam }).map(laidOut));
}
