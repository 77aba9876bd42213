import { useMemo, useRef } from "react";
import type { WorksheetProps } from "@/components/methods/shared/contract";
import {
  type DraftSource,
  type ModelDraft,
  useModelDraft,
} from "@/components/methods/shared/editor/use-model-draft";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import type { Change } from "@/lib/methods/rating/worksheet/cell-edits";
import type { Content } from "@/lib/methods/rating/worksheet/cells";
import type { Figures } from "@/lib/methods/rating/worksheet/figures";
import { type Row, rowsOf } from "@/lib/methods/rating/worksheet/rows";
import { controlChanges } from "@/lib/methods/shared/register/changes";
import { keepControls, withoutControls } from "@/lib/methods/shared/register/overlay";
import { type TeamScores, useTeamScores } from "./use-team-scores";

export interface WorksheetSource extends Omit<WorksheetProps<RatingModel>, "latest"> {
  figures: Figures;
  /** The id of the result that the figures are from. */
  result: string | null;
}

export interface EditedWorksheet {
  content: Content;
  rows: Row[];
  draft: ModelDraft<RatingModel>;
  team: TeamScores;
  apply: (change: Change) => void;
  undo?: () => void;
}

interface Step {
  /** The model that the step left, if it changed that. */
  model?: RatingModel;
  /** The scores that it replaced. */
  scores: Record<string, string>;
}

/** Changes rescued from the Model page come without controls, which must not remove them. */
function asEdited(before: RatingModel, after: RatingModel): RatingModel {
  return after.controls ? after : { ...keepControls(after, before), controls: before.controls };
}

/** A draft whose saves say which controls have changed since the last. */
function useSheetDraft(source: WorksheetSource): ModelDraft<RatingModel> {
  const model = useMemo(() => ({ controls: [], ...source.model }), [source.model]);
  const stored = useRef<RatingModel>(model);
  const save: DraftSource<RatingModel>["save"] = async (edited, revision) => {
    const changes = controlChanges(stored.current, edited);
    const outcome = await source.save(withoutControls(edited), revision, changes);
    if (outcome.ok) stored.current = edited;
    return outcome;
  };
  const draft = useModelDraft({ ...source, model, save }, asEdited);
  const { conflict } = draft;
  const takeTheirs = (): void => {
    stored.current = model;
    conflict?.takeTheirs();
  };
  return { ...draft, conflict: conflict && { ...conflict, takeTheirs } };
}

/** Texts are the model's and scores are answers. They are saved apart, and undone as one. */
export function useWorksheet(source: WorksheetSource): EditedWorksheet {
  const { study, figures, state, saveScores } = source;
  const draft = useSheetDraft(source);
  const { model } = draft;
  const rows = useMemo(() => rowsOf(model.items), [model.items]);
  const rowIds = useMemo(() => new Set(rows.map(({ item }) => item.id)), [rows]);
  const team = useTeamScores({
    study,
    stored: state.teamScores,
    save: saveScores,
    modelSaved: draft.saved,
    isAsked: (question) => rowIds.has(question.split("/")[1] ?? ""),
  });
  const teamScores = team.scores;
  const content = useMemo(() => ({ model, figures, teamScores }), [model, figures, teamScores]);
  const steps = useRef<Step[]>([]);

  const apply = (change: Change): void => {
    const keys = Object.keys(change.scores);
    const changesModel = change.model !== model;
    if (!changesModel && keys.length === 0) return;
    steps.current.push({
      model: changesModel ? change.model : undefined,
      scores: Object.fromEntries(keys.map((key) => [key, teamScores?.[key] ?? ""])),
    });
    if (changesModel) draft.edit(() => change.model);
    if (keys.length > 0) team.type(change.scores);
  };
  const undo = (): void => {
    const step = steps.current.at(-1);
    // The draft has steps of its own, such as a renamed column, which are undone first.
    const isOwnStep = step && (!step.model || step.model === model || !draft.undo);
    if (isOwnStep) {
      steps.current.pop();
      team.type(step.scores);
    }
    if (!isOwnStep || step.model) draft.undo?.();
  };
  const canUndo = steps.current.length > 0 || draft.undo !== undefined;
  return { content, rows, draft, team, apply, undo: canUndo ? undo : undefined };
}
