import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { type ExpertRow, type RoundRow, rounds, type StudyRow } from "@/db/schema";
import type { Book } from "@/lib/files/sheets/sheet";
import { AnswerSet, type Person } from "@/lib/methods/shared/sheets/answer-set";
import type { WorksheetMerge } from "@/lib/methods/shared/worksheet-file";
import { panelOf } from "@/lib/server/panel/queries";
import { entriesOf, findResponse } from "@/lib/server/responses/queries";
import { latestRound } from "@/lib/server/rounds/queries";
import { importableSections } from "@/lib/server/rounds/sections";
import { type ImportPlan, planImport } from "@/lib/server/sheet-plans/plan";
import { untranslated } from "@/lib/server/sheet-plans/translated/untranslated";
import { findWorkbookMark, type WorkbookMark } from "@/lib/server/sheet-plans/workbook-mark";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import type { Choices } from "@/lib/shared/importing/layout";
import { type AnswerChanges, changesFor, newerNotes } from "./answer-changes";
import { mergeWorksheet } from "./exported-worksheet";

export interface ResponseChanges extends AnswerChanges {
  submits: boolean;
}

/** What a file holds, beside the study as it is stored. */
interface PlannedImport {
  study: StudyRow;
  round: RoundRow | null;
  storedPanel: ExpertRow[];
  plan: ImportPlan;
}

/** With what would change. */
export interface PreparedImport extends PlannedImport {
  /** Experts who are new, or whose details change. */
  changedPeople: Person[];
  changedResponses: ResponseChanges[];
  /** Present where the file is a worksheet that Credence exported. */
  worksheet?: WorksheetMerge;
}

export function toPerson({ key, name, email, weight }: ExpertRow): Person {
  return { id: key, name, email, weight };
}

/** Adds a problem of the whole file, ahead of those in its cells. */
function refuse(plan: ImportPlan, message: string): void {
  plan.problems.unshift({ sheet: "", message });
}

/** Checks that the answers are for this round, and from experts who are on the panel. */
async function checkOrigin(
  tx: Database,
  { study, round, storedPanel, plan }: PlannedImport,
  mark: WorkbookMark | undefined,
): Promise<void> {
  if (mark && mark.roundId !== round?.id) {
    const all = await tx.select().from(rounds).where(eq(rounds.studyId, study.id));
    const other = all.find(({ id }) => id === mark.roundId);
    // Any other problems only follow from this one.
    plan.problems = [];
    refuse(
      plan,
      other
        ? `This workbook was made for round ${other.number}, and the study is now in round ${round?.number}. Give the expert a new one.`
        : "This workbook was made for another study.",
    );
    return;
  }
  const isOnPanel = (expert: string): boolean => plan.panel.some(({ id }) => id === expert);
  if (plan.layouts.some(({ expert }) => expert && !isOnPanel(expert))) {
    refuse(plan, "The expert whom these answers belong to is no longer on the panel.");
  } else if (mark) {
    const name = storedPanel.find(({ key }) => key === mark.expert)?.name;
    const message = `This is the workbook of ${name} for round ${round?.number}.`;
    plan.notes.unshift({ sheet: "", message });
  }
}

async function compareResponses(
  tx: Database,
  { round, storedPanel, plan }: PlannedImport,
  mark: WorkbookMark | undefined,
  choices: Choices,
): Promise<ResponseChanges[]> {
  const changed: ResponseChanges[] = [];
  for (const expert of plan.answers.byExpert.keys()) {
    const row = storedPanel.find(({ key }) => key === expert);
    const response = row && round ? await findResponse(tx, round, row) : undefined;
    const changes = changesFor(plan.answers, expert, await entriesOf(tx, response), mark);
    plan.notes.push(...newerNotes(changes).map((message) => ({ sheet: "", message })));
    const isChanged = changes.written.size > 0;
    // A submitted response that changes stays submitted, under a new receipt. One that was sent
    // back needs a change before it is submitted again.
    const submits = response?.submittedAt
      ? isChanged
      : choices.submit && (isChanged || !response?.returned);
    if (isChanged || submits) changed.push({ ...changes, submits });
  }
  return changed;
}

function checkTakesAnswers({ study, round, plan }: PlannedImport): void {
  if (study.archivedAt) refuse(plan, "This study is archived. Restore it first.");
  else if (round?.closedAt)
    refuse(plan, `Round ${round.number} is closed. Reopen it to import answers.`);
}

/** Such a file says itself what each cell is, so it has no layouts to guess or correct. */
function planFor({ model, problems, notes }: WorksheetMerge, panel: Person[]): ImportPlan {
  const answers = new AnswerSet([], undefined, panel);
  return { layouts: [], parameters: [], model, problems, notes, panel, answers };
}

/** Compares a file with what the study has stored. It changes nothing. */
export async function prepareImport(
  tx: Database,
  study: StudyRow,
  book: Book,
  choices: Choices,
): Promise<PreparedImport> {
  const round = await latestRound(tx, study.id);
  const storedPanel = await panelOf(tx, study.id);
  const worksheet = await mergeWorksheet(tx, study, book);
  if (worksheet) {
    const plan = planFor(worksheet, storedPanel.map(toPerson));
    return { study, round, storedPanel, plan, worksheet, changedPeople: [], changedResponses: [] };
  }
  const mark = findWorkbookMark(book);
  const context = {
    model: study.model,
    seeds: study.weighting.seeds,
    panel: storedPanel.map(toPerson),
    asked: round ? { model: round.model, sections: importableSections(round) } : undefined,
    expert: mark?.expert,
  };
  const readable = untranslated(book, context.asked?.sections ?? [], translatorFor());
  const plan = planImport(readable, context, choices.sheets);
  const planned = { study, round, storedPanel, plan };

  await checkOrigin(tx, planned, mark);
  const changedResponses = await compareResponses(tx, planned, mark, choices);
  if (changedResponses.length > 0) checkTakesAnswers(planned);
  const changedPeople = plan.panel.filter(
    (person) => !storedPanel.some((row) => isDeepStrictEqual(toPerson(row), person)),
  );
  return { ...planned, changedPeople, changedResponses };
}
