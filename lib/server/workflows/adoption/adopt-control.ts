import { eq } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { only } from "@/db/rows";
import { type RoundRow, responses, rounds, studies } from "@/db/schema";
import { withKey } from "@/lib/engine/controls/keys";
import type { Control } from "@/lib/engine/controls/model";
import { LIMITS } from "@/lib/engine/core/limits";
import { checkModel } from "@/lib/engine/methods/methods";
import { residualsIn, typedValuesOf } from "@/lib/methods/shared/register/residuals";
import { recordEvent } from "@/lib/server/audit/record";
import { Refusal } from "@/lib/server/platform/refusal";
import { type ImportedEntry, insertEntries } from "@/lib/server/responses/insert-entries";
import { type Sources, toStudyFile } from "@/lib/server/results/assemble";
import { modelFor } from "@/lib/server/results/synthesised-model";
import { countedAgreed } from "@/lib/server/rounds/agreed";
import type { CurrentAnswers } from "@/lib/server/rounds/answer-sheets";
import { gatherCurrentAnswers } from "@/lib/server/rounds/current-answers";
import { closeOpenRound, refuseIfArchived } from "@/lib/server/rounds/mutations";
import { latestRound } from "@/lib/server/rounds/queries";
import { lockStudyExclusively } from "@/lib/server/rounds/study-lock";
import { changeStudy, findStudyAccess, type StudyAccess } from "@/lib/server/studies/access";
import { catchUpTeam, keepResult } from "@/lib/server/workflows/end-round";
import { count, list } from "@/lib/shared/text";
import { adoptAgreed } from "./adopt-agreed";
import { type AdoptedPart, adoptInto, planAdoption } from "./plan-adoption";
import { describeAdoption, findControl } from "./preview-adoption";

// An adoption is a round of its own, closed from the start, that asks nothing. Its entries lie over
// the earlier ones as any round's do, so nothing that an expert gave is changed or removed.

function refuseUnlessAdoptable({ name, status, adopted }: Control): void {
  if (adopted) throw new Refusal(`“${name}” was adopted on ${adopted}.`);
  if (status !== "done") throw new Refusal(`Mark “${name}” as done before adopting its ratings.`);
}

/** An entry with no answer keeps an earlier answer from counting. */
function entriesFor(
  { expert, questions: standing, rationales }: CurrentAnswers,
  control: Control,
  parts: readonly AdoptedPart[],
  day: string,
): ImportedEntry[] {
  const isOwn = ({ id }: { id: string }): boolean => id === expert.key;
  const mark = `Adopted on ${day} from the rating with “${control.name}” in place.`;
  const standingKeys = new Set(standing);
  return parts.flatMap(({ section, questions, setAside, predating }) => {
    const changed = questions.flatMap(({ question: { key }, known, typed, answers }) => {
      const own = answers.find((entry) => isOwn(entry.expert));
      // An answer from before the value was known would otherwise stand again.
      if (!own) return known && !typed ? [{ question: key }] : [];
      const reason = rationales.get(withKey(control.id, key)) ?? "";
      const marked = `${mark} ${reason}`.trim();
      // A reason too long to take the mark is still on record under its own key.
      const rationale = marked.length <= LIMITS.textLength ? marked : mark;
      return [{ question: key, answer: own.after, rationale }];
    });
    const keys = section.questions.map(({ key }) => key);
    const withdrawn = [
      ...(setAside.some(isOwn) ? keys : []),
      ...predating.flatMap(({ id }) => keys.map((key) => withKey(id, key))),
    ].filter((key) => standingKeys.has(key));
    return [...changed, ...withdrawn.map((question) => ({ question }))];
  });
}

async function insertAdoptionRound(
  tx: Database,
  { study, standing }: Sources,
  previous: RoundRow,
  control: Control,
  parts: readonly AdoptedPart[],
  day: string,
): Promise<number> {
  const model = adoptInto(modelFor(study, previous), control, parts, day);
  const [problem] = checkModel(model);
  if (problem)
    throw new Refusal(`These values do not fit together. ${problem.about}: ${problem.message}`);
  const now = new Date();
  const number = previous.number + 1;
  const { seeds } = previous;
  const values = {
    studyId: study.id,
    number,
    model,
    seeds,
    asked: [],
    agreed: adoptAgreed(countedAgreed(previous, modelFor(study, previous)), control, parts, model),
    openedAt: now,
    closedAt: now,
  };
  const round = only(await tx.insert(rounds).values(values).returning({ id: rounds.id }));
  for (const own of standing) {
    // Everyone has one, so that nobody seems to have missed the round. It has no receipt, since the
    // expert submitted nothing.
    const laid = { roundId: round.id, expertId: own.expert.id, submittedAt: now };
    const response = only(await tx.insert(responses).values(laid).returning());
    await insertEntries(tx, response.id, entriesFor(own, control, parts, day));
  }
  return number;
}

function summarise(parts: readonly AdoptedPart[]): string {
  const sentences = parts.map(({ section, questions, setAside, predating }) => {
    const answers = questions.flatMap((question) => question.answers).length;
    const typed = questions.filter((question) => question.typed).length;
    const names = predating.map(({ name }) => `“${name}”`);
    const clauses = [
      `${count(answers, "answer")} replaced`,
      typed > 0 && `${count(typed, "typed value")} made known`,
      setAside.length > 0 && `${count(setAside.length, "expert")} who did not re-rate set aside`,
      names.length > 0 && `earlier ratings with ${list(names)} set aside`,
    ];
    return `${section.title}: ${clauses.filter(Boolean).join(", ")}.`;
  });
  return sentences.join(" ");
}

/** Makes a control's ratings the present ones, as the preview with this fingerprint showed. */
export async function adoptControl(
  access: StudyAccess,
  id: string,
  fingerprint: string,
): Promise<void> {
  refuseIfArchived(access.study);
  refuseUnlessAdoptable(findControl(access.study.model, id));
  const latest = await latestRound(db(), access.study.id);
  if (latest) await catchUpTeam(access, latest);
  await keepResult(access);

  await changeStudy(access, async (tx, study) => {
    const control = findControl(study.model, id);
    refuseUnlessAdoptable(control);
    await lockStudyExclusively(tx, study.id);
    const round = await latestRound(tx, study.id);
    const gathered = round && (await gatherCurrentAnswers(tx, round, modelFor(study, round)));
    const sources = { study, round, submissions: [], standing: [], ...gathered };
    const file = toStudyFile(sources);
    const parts = planAdoption(file, control);
    if (parts.length === 0)
      throw new Refusal(`“${control.name}” has no ratings to adopt. Ask the panel, or type them.`);
    if (describeAdoption(file, control, parts).fingerprint !== fingerprint)
      throw new Refusal("The ratings have changed since this preview. Look through it again.");

    const day = new Date().toISOString().slice(0, 10);
    await closeOpenRound(tx, access);
    const number = round && (await insertAdoptionRound(tx, sources, round, control, parts, day));
    const model = adoptInto(study.model, control, parts, day);
    await tx
      .update(studies)
      .set({ model, modelRevision: study.modelRevision + 1 })
      .where(eq(studies.id, study.id));
    await recordEvent(tx, access.actor, "control.adopted", {
      title: control.name,
      round: number ?? undefined,
      text: summarise(parts),
      typedValues: typedValuesOf(residualsIn(study.model), id),
    });
  });
  const updated = await findStudyAccess(access.account, { study: access.study.id });
  if (updated) await keepResult(updated);
}
