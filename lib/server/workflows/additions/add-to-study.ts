import { randomBytes } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/client";
import { only } from "@/db/rows";
import { type RoundRow, rounds, type StudyRow, studies } from "@/db/schema";
import { checkModel, type Model, modelSchema, partSections } from "@/lib/engine/methods/methods";
import { lookUp } from "@/lib/engine/validation/fields";
import { placesOf } from "@/lib/methods/places";
import { familyFor } from "@/lib/methods/registry";
import type { NewPart } from "@/lib/methods/shared/additions-contract";
import { keepControls, withoutControls } from "@/lib/methods/shared/register/overlay";
import { residualsIn } from "@/lib/methods/shared/register/residuals";
import { type Actor, recordEvent } from "@/lib/server/audit/record";
import { newControlId, storeControls } from "@/lib/server/controls/store";
import { accept, Refusal } from "@/lib/server/platform/refusal";
import { refuseIfArchived } from "@/lib/server/rounds/mutations";
import { latestRound } from "@/lib/server/rounds/queries";
import { lockStudyExclusively } from "@/lib/server/rounds/study-lock";
import { KIND_NAMES, type Place } from "@/lib/shared/additions";
import type { Addition } from "@/lib/shared/forms/addition";
import { freshId } from "@/lib/shared/ids";
import { extendRound } from "./extend-round";

export interface Added {
  /** Of the new part or control. */
  id: string;
  placeName: string;
  /** The keys of the sections that the open round gained. */
  sections: string[];
}

interface Context {
  tx: Database;
  study: StudyRow;
  latest: RoundRow | null;
  /** The round that is to ask about it. */
  round: RoundRow | null;
}

function findPlace(model: Model, { place, kind }: Addition, where: string): Place {
  const found = placesOf(model).find(({ id }) => id === place);
  if (!found) throw new Refusal(`That part is not in ${where}. Choose another.`);
  if (!found.kinds.includes(kind))
    throw new Refusal(
      `A ${KIND_NAMES[kind].toLowerCase()} cannot go under “${found.name}” in ${where}. Choose another part.`,
    );
  return found;
}

/** One that nothing has had, so that the new part inherits no answers and no controls. */
async function newPartId({ tx, study }: Context, name: string): Promise<string> {
  const idsIn = sql<string[]>`jsonb_path_query_array(model, '$.*[*].id')`;
  const inRounds = await tx.select({ ids: idsIn }).from(rounds).where(eq(rounds.studyId, study.id));
  const inDraft = await tx.select({ ids: idsIn }).from(studies).where(eq(studies.id, study.id));
  const taken = [
    ...[...inRounds, ...inDraft].flatMap(({ ids }) => ids),
    ...(study.model.controls ?? []).flatMap(({ affects }) => affects),
    ...familyFor(study.model)
      .weightGroups(study.model)
      .map(({ id }) => id),
  ];
  // A name in another script gives no id, and the editors would use "item" again after a removal.
  return freshId(name, new Set(taken), `item-${randomBytes(4).toString("hex")}`);
}

function withPart(model: Model, part: NewPart): { model: Model; id: string } {
  const grown = familyFor(model).additions.add(withoutControls(model), part);
  if (typeof grown === "string") throw new Refusal(grown);
  return { model: keepControls(accept(modelSchema, grown.model), model), id: grown.id };
}

/** A part that gains others below it is no longer rated, and what rests on it would be lost. */
function refuseIfOrphaning(before: Model, after: Model, { place, isPlaceRated }: NewPart): void {
  const section = partSections(before).get(place);
  if (!section || partSections(after).has(place)) return;
  const isRestedOn =
    isPlaceRated ||
    section.questions.some(({ key }) => lookUp(before.given, key)) ||
    before.controls?.some(({ affects }) => affects.includes(place));
  if (isRestedOn)
    throw new Refusal(
      `“${section.title}” is rated itself, and would lose its ratings and controls with something below it. Add this under the part above it instead.`,
    );
}

async function addPart(
  context: Context,
  { place, name }: Addition,
  kind: NewPart["kind"],
): Promise<Omit<Added, "placeName">> {
  const { tx, study, latest, round } = context;
  const isPlaceRated = latest !== null && partSections(latest.model).has(place);
  const part = { kind, place, name, isPlaceRated, id: await newPartId(context, name) };
  const { model, id } = withPart(study.model, part);
  refuseIfOrphaning(study.model, model, part);
  // Before the first round, a draft may pass through faults, as it does in the editors.
  const [problem] = checkModel(withoutControls(model));
  if (problem && checkModel(withoutControls(study.model)).length === 0 && latest)
    throw new Refusal([problem.about, problem.message].filter(Boolean).join(": "));
  // With a new revision, an editor that holds the model as it was cannot save over this.
  const modelRevision = study.modelRevision + 1;
  await tx.update(studies).set({ model, modelRevision }).where(eq(studies.id, study.id));
  const sections = round ? await extendRound(tx, round, withPart(round.model, part).model) : [];
  return { id, sections };
}

async function addControl(
  { tx, study, round }: Context,
  { place, name }: Addition,
): Promise<Omit<Added, "placeName">> {
  const partsIn = (model: Model): string[] => familyFor(model).register.partsBehind(model)(place);
  const id = await newControlId(tx, study, name);
  const controls = [...(study.model.controls ?? []), { id, name, affects: partsIn(study.model) }];
  await storeControls(tx, study, controls, residualsIn(study.model));
  if (!round) return { id, sections: [] };
  const control = { id, name, affects: partsIn(round.model) };
  const model = { ...round.model, controls: [...(round.model.controls ?? []), control] };
  return { id, sections: await extendRound(tx, round, model) };
}

function refuseIfListed(model: Model, place: Place, { kind, name }: Addition): void {
  const isSame = (other: { name: string }): boolean =>
    other.name.toLowerCase() === name.toLowerCase();
  const parts = kind === "control" ? familyFor(model).register.partsBehind(model)(place.id) : [];
  const isListed =
    place.listed.some((other) => other.kind === kind && isSame(other)) ||
    model.controls?.some((other) => isSame(other) && other.affects.join() === parts.join());
  if (isListed) throw new Refusal(`“${name}” is listed under “${place.name}” already.`);
}

/**
 * Adds to the draft, and to the open round's own model if asked, so the draft's other edits stay
 * out of the round. Call it inside `changeStudy`.
 */
export async function addToStudy(
  tx: Database,
  actor: Actor,
  studyId: string,
  addition: Addition,
): Promise<Added> {
  const study = only(await tx.select().from(studies).where(eq(studies.id, studyId)));
  refuseIfArchived(study);
  const latest = await latestRound(tx, studyId);
  const round = addition.round === null ? null : latest;
  if (addition.round !== null && (round?.id !== addition.round || round.closedAt))
    throw new Refusal("That round is no longer open. Reload the page.");
  const place = findPlace(study.model, addition, "the model");
  refuseIfListed(study.model, place, addition);
  if (round) {
    findPlace(round.model, addition, `round ${round.number}`);
    await lockStudyExclusively(tx, studyId);
  }
  const context = { tx, study, latest, round };
  const { kind, name } = addition;
  const added =
    kind === "control"
      ? await addControl(context, addition)
      : await addPart(context, addition, kind);
  await recordEvent(tx, actor, "addition.made", {
    kind,
    title: name,
    item: place.name,
    round: round?.number,
  });
  return { ...added, placeName: place.name };
}
