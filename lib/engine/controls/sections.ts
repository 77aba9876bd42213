import type { Answer } from "../questions/answer";
import { type ItemSection, questionLabel, type Section } from "../questions/questionnaire";
import { lookUp } from "../validation/fields";
import { withKey } from "./keys";
import type { Control, ControlledModel } from "./model";

/** The section of each part that a control can affect, by the part's id. */
export type PartSections = ReadonlyMap<string, ItemSection>;

/** `everything` is the questionnaire as it would be with nothing known. */
export function sectionsByPart(everything: readonly Section[]): PartSections {
  return new Map(
    everything.flatMap((section) => ("item" in section ? [[section.item, section] as const] : [])),
  );
}

function supposed(
  section: ItemSection,
  control: Control,
  given: ControlledModel["given"],
): ItemSection {
  const { id, name, description } = control;
  const knownNow: Record<string, Answer> = {};
  for (const { key } of section.questions) {
    const answer = lookUp(given, key);
    if (answer) knownNow[withKey(id, key)] = answer;
  }
  const heading = {
    key: withKey(id, section.key),
    supposing: { id, name, ...(description && { description }) },
    ...(Object.keys(knownNow).length > 0 && { knownNow }),
  };
  const stillAsked = <Q extends { key: string }>(questions: readonly Q[]): Q[] =>
    questions
      .map((question) => ({ ...question, key: withKey(id, question.key) }))
      .filter(({ key }) => !lookUp(given, key));

  if (section.kind === "rate")
    return { ...section, ...heading, questions: stillAsked(section.questions) };
  const known = section.questions.flatMap((question) => {
    const key = withKey(id, question.key);
    const answer = lookUp(given, key);
    // It is a table of probabilities, in which a severity has no place.
    if (!answer || question.kind !== "chance") return [];
    return [{ key, name: questionLabel(section, question), row: question.row, answer }];
  });
  return { ...section, ...heading, questions: stillAsked(section.questions), known };
}

/** One section for each control and part that it affects, unless all of its values are typed. */
export function supposedSections(
  { controls = [], given }: ControlledModel,
  parts: PartSections,
): ItemSection[] {
  return controls
    .flatMap((control) =>
      control.affects.flatMap((part) => {
        const section = parts.get(part);
        return section ? [supposed(section, control, given)] : [];
      }),
    )
    .filter(({ questions }) => questions.length > 0);
}
