import { isDeepStrictEqual } from "node:util";
import { lookUp } from "@/lib/engine/validation/fields";
import { subjectsOf } from "@/lib/methods/measure";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import type { ReportContent } from "@/lib/server/reports/snapshot";
import { count } from "@/lib/shared/text";
import { compareLists, firstLines, move, quote, sentence } from "./change-wording";
import { controlChanges } from "./control-changes";
import { resultChanges } from "./result-changes";

/** All that one revision says. */
export interface Edition extends ReportContent {
  source: ExportSource;
}

/** What is written about an item, under its name in quotation marks. */
interface ItemText {
  id: string;
  name: string;
  text: string;
}

function itemTexts(
  { model }: ExportSource,
  textOf: (id: string) => string | undefined,
): ItemText[] {
  return subjectsOf(model).flatMap(({ id, name }) => {
    const text = textOf(id);
    return text ? [{ id, name: quote(name), text }] : [];
  });
}

function actionChanges(before: ExportSource, after: ExportSource): string[] {
  const actionsIn = (source: ExportSource): ItemText[] =>
    itemTexts(source, (id) => lookUp(source.verdicts.decisions, id));
  const lines = compareLists(actionsIn(before), actionsIn(after), {
    added: ({ name, text }) => `An action was decided for ${name}: ${quote(text)}`,
    removed: ({ name }) => `The action for ${name} was withdrawn.`,
    kept: (was, { name, text }) =>
      was.text === text ? [] : [`The action for ${name} is now ${quote(text)}`],
  });
  return firstLines(lines, "actions");
}

function acceptanceChanges(before: ExportSource, after: ExportSource): string[] {
  const reasonsIn = (source: ExportSource): ItemText[] =>
    itemTexts(source, (id) => lookUp(source.verdicts.acceptances, id)?.reason);
  const lines = compareLists(reasonsIn(before), reasonsIn(after), {
    added: ({ name, text }) => `The risk of ${name} was accepted: ${quote(text)}`,
    removed: ({ name }) => `The risk of ${name} is no longer accepted.`,
    kept: (was, { name, text }) =>
      was.text === text ? [] : [`The reason to accept ${name} is now ${quote(text)}`],
  });
  return firstLines(lines, "accepted risks");
}

function thresholdChanges(
  { verdicts: before }: ExportSource,
  { verdicts: after }: ExportSource,
): string[] {
  const was = before.thresholds;
  const is = after.thresholds;
  return sentence("The thresholds", [
    ...move("ALARP", was?.alarp.toString(), is?.alarp.toString()),
    ...move("intolerable", was?.intolerable.toString(), is?.intolerable.toString()),
  ]);
}

function minutesChanges(
  { minutes: was = [] }: ExportSource,
  { minutes: is = [] }: ExportSource,
): string[] {
  if (isDeepStrictEqual(was, is)) return [];
  if (is.length <= was.length) return ["The minutes of a workshop have changed."];
  return [`The minutes of ${count(is.length - was.length, "workshop")} were added.`];
}

function headingChanges(before: Edition, after: Edition): string[] {
  const was = before.snapshot;
  const is = after.snapshot;
  return sentence("The document", [
    ...move("title", quote(was.title), quote(is.title)),
    ...move("number", was.documentNumber, is.documentNumber),
    ...(was.purpose === is.purpose ? [] : ["purpose reworded"]),
    ...(isDeepStrictEqual(before.logo, after.logo) ? [] : ["logo changed"]),
  ]);
}

/** What differs between two revisions, in sentences. Never empty. */
export function listChanges(before: Edition, after: Edition): string[] {
  const comparisons = [
    resultChanges,
    thresholdChanges,
    controlChanges,
    acceptanceChanges,
    actionChanges,
    minutesChanges,
  ];
  const lines = [
    ...comparisons.flatMap((compare) => compare(before.source, after.source)),
    ...headingChanges(before, after),
  ];
  if (lines.length > 0) return lines;
  return before.source.sha256 === after.source.sha256
    ? ["The result, the controls and the decisions are unchanged."]
    : ["The model or its settings differ, but no rank, priority or decision has changed."];
}
