import type { AgreedValue } from "@/lib/engine/agreed/agreed-value";
import { parseWithKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { partSections } from "@/lib/engine/methods/methods";
import { scaledInWords } from "@/lib/engine/notation/words";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";
import type { Study } from "@/lib/engine/study/study-file";
import { Refusal } from "@/lib/server/platform/refusal";
import { sha256 } from "@/lib/server/platform/sha256";
import { toStudyFile } from "@/lib/server/results/assemble";
import { readSources } from "@/lib/server/results/study-file";
import type { StudyAccess } from "@/lib/server/studies/access";
import { adoptAgreed } from "./adopt-agreed";
import { type AdoptedPart, type AdoptedQuestion, adoptInto, planAdoption } from "./plan-adoption";

export interface AdoptionChange {
  question: string;
  /** Null for a typed value, which becomes known. */
  expert: string | null;
  before: string;
  after: string;
}

export interface PartPreview {
  id: string;
  title: string;
  changes: AdoptionChange[];
  /** The experts whose ratings of the part stop counting. */
  setAside: string[];
  /** The controls whose re-ratings of the part stop counting. */
  predating: string[];
  /** The controls whose typed values for the part stay, though they predate this one. */
  typedEarlier: string[];
}

export interface AdoptionPreview {
  parts: PartPreview[];
  /** The affected parts that nobody re-rated, which stay as they are. */
  unrated: string[];
  /** Of all that the preview shows. Adopting is refused if that has changed since. */
  fingerprint: string;
}

function changesIn({ question, known, typed, answers }: AdoptedQuestion): AdoptionChange[] {
  const { name } = question.scale;
  const knownWords = known && `${scaledInWords(known, question)} (known from data)`;
  if (typed) {
    const before = knownWords ?? "the experts' answers";
    return [{ question: name, expert: null, before, after: scaledInWords(typed, question) }];
  }
  return answers.map(({ expert, before, after }) => ({
    question: name,
    expert: expert.name,
    before: knownWords ?? (before ? scaledInWords(before, question) : "no answer"),
    after: scaledInWords(after, question),
  }));
}

function agreedChangesIn(
  { section }: AdoptedPart,
  before: readonly AgreedValue[],
  after: readonly AgreedValue[],
): AdoptionChange[] {
  return section.questions.flatMap((question) => {
    const was = before.find((value) => value.question === question.key)?.answer;
    const is = after.find((value) => value.question === question.key)?.answer;
    if (was === is || isSameAnswer(was, is)) return [];
    return {
      question: question.scale.name,
      expert: "the agreed value",
      before: was ? scaledInWords(was, question) : "none",
      after: is ? scaledInWords(is, question) : "none",
    };
  });
}

function typedForOthers({ model }: Study, control: Control, { section }: AdoptedPart): string[] {
  const keys = new Set(section.questions.map(({ key }) => key));
  const typed = Object.keys(model.given ?? {}).flatMap((key) => parseWithKey(key) ?? []);
  const ids = new Set(typed.filter(({ key }) => keys.has(key)).map((parsed) => parsed.control));
  return (model.controls ?? []).flatMap(({ id, name }) =>
    id !== control.id && ids.has(id) ? name : [],
  );
}

export function describeAdoption(
  study: Study,
  control: Control,
  planned: readonly AdoptedPart[],
): AdoptionPreview {
  const { agreed = [] } = study;
  const agreedAfter = adoptAgreed(
    agreed,
    control,
    planned,
    adoptInto(study.model, control, planned, ""),
  );
  const parts = planned.map((part) => ({
    id: part.section.item,
    title: part.section.title,
    changes: [...agreedChangesIn(part, agreed, agreedAfter), ...part.questions.flatMap(changesIn)],
    setAside: part.setAside.map(({ name }) => name),
    predating: part.predating.map(({ name }) => name),
    typedEarlier: typedForOthers(study, control, part),
  }));
  const sections = partSections(study.model);
  const unrated = control.affects
    .filter((id) => !parts.some((part) => part.id === id))
    .flatMap((id) => sections.get(id)?.title ?? []);
  return { parts, unrated, fingerprint: sha256(JSON.stringify([control.name, parts, unrated])) };
}

export function findControl({ controls = [] }: Study["model"], id: string): Control {
  const control = controls.find((other) => other.id === id);
  if (!control) throw new Refusal("This control has been removed meanwhile. Reload the page.");
  return control;
}

export async function previewAdoption(access: StudyAccess, id: string): Promise<AdoptionPreview> {
  const sources = await readSources(access);
  const control = findControl(sources.study.model, id);
  const study = toStudyFile(sources);
  return describeAdoption(study, control, planAdoption(study, control));
}
