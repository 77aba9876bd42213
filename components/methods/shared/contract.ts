import type { ReactNode } from "react";
import type { DraftSource } from "@/components/methods/shared/editor/use-model-draft";
import type { Thresholds } from "@/lib/engine/evidence/bands";
import type { AnalysisOf, Model } from "@/lib/engine/methods/methods";
import type { Study } from "@/lib/engine/study/study-file";
import type { Named } from "@/lib/engine/validation/fields";
import type { ControlChange } from "@/lib/methods/shared/register/changes";
import type { StoredResult, Verdicts } from "@/lib/methods/shared/stored-result";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { WorksheetState } from "@/lib/server/workflows/worksheet/worksheet-state";
import type { ScoreChange } from "@/lib/shared/team-scores";
import type { NextRoundProps } from "./next-round-dialog";

export interface ModelEditorScreenProps<M extends Model> extends DraftSource<M> {
  /** The study's latest result, if it is of this family. */
  latest: StoredResult<M> | null;
}

export interface WorksheetProps<M extends Model> extends Omit<ModelEditorScreenProps<M>, "save"> {
  /** The model's controls are saved only through `changes`. */
  save: (model: M, revision: number, changes: ControlChange[]) => Promise<Outcome<number>>;
  state: WorksheetState;
  saveScores: (changes: ScoreChange[]) => Promise<Outcome>;
  updateRanking: () => Promise<Outcome>;
}

/** Gives nothing unless the result is from the latest round. Called only where it is needed. */
export type LoadNextRound = () => Promise<NextRoundProps | undefined>;

export interface ResultsProps<M extends Model> {
  studyId: string;
  stored: StoredResult<M>;
  verdicts: Verdicts;
  /** The parameters in the page's address. */
  query: Record<string, string | undefined>;
  /** Long lists are cut to this many rows. */
  maxRows: number;
  saveThresholds: (thresholds: Thresholds | null, seen: unknown) => Promise<Outcome>;
  loadNextRound: LoadNextRound;
}

export interface TraceProps<M extends Model> {
  stored: StoredResult<M>;
  /** The study file behind the result, with the answers that bear on `item`. */
  study: Study<M>;
  /** The id in the page's address. The trace calls `notFound` if it names nothing. */
  item: string;
  /** The parameters in the page's address. */
  query: Record<string, string | undefined>;
  verdicts: Verdicts;
  maxRows: number;
  loadNextRound: LoadNextRound;
  /** Draws a card of downloads, from labels by chart name. */
  renderDownloads: (charts: Record<string, string>) => ReactNode;
  /** The item's controls, and whatever else has been decided about it. */
  decisionCard: ReactNode;
}

export interface TrustProps<M extends Model> {
  stored: StoredResult<M>;
  analysis: AnalysisOf<M>;
  /** Absent unless the result is from the latest round. */
  next: NextRoundProps | undefined;
}

export interface NamedWeight extends Named {
  weight: number;
}

/** Weights inside the model, whose changes help to explain why two results differ. */
export interface ModelWeights<M extends Model> {
  /** Starts a sentence, as in "Parameter weights moved". */
  label: string;
  listIn(stored: StoredResult<M>): NamedWeight[];
}

/** A figure for the whole model, which can move between rounds while no rank does. */
export interface KeyFigure<M extends Model> {
  /** Follows "the", as in "the top's probability". */
  name: string;
  /** It has settled when it moves by no more than this share of itself. */
  tolerance: number;
  valueIn(stored: StoredResult<M>): number | undefined;
  format(value: number): string;
}

/**
 * What the facilitator's pages need from a family of methods. Pages read this on the server, so
 * the object must not come from a "use client" file, though its screens may render client ones.
 */
export interface FamilyScreens<M extends Model> {
  Editor(props: ModelEditorScreenProps<M>): ReactNode;
  /** The model as a sheet of rows. Null where it is no list of rated items. */
  Worksheet: ((props: WorksheetProps<M>) => ReactNode) | null;
  /** All that follows a result's headline, exports and warnings. */
  Results(props: ResultsProps<M>): ReactNode | Promise<ReactNode>;
  /** How one figure of a result arose. */
  Trace(props: TraceProps<M>): ReactNode | Promise<ReactNode>;
  TrustFindings(props: TrustProps<M>): ReactNode;
  /** Places among the trust findings that a result's headline links to. */
  trustLinks: { anchor: string; label: string }[];
  modelWeights: ModelWeights<M> | null;
  /** What is said to settle between rounds, as in "The ranking has settled". */
  whatSettles: string;
  keyFigure: KeyFigure<M> | null;
}
