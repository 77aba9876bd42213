import type { Analysis, AnalysisOf, Model, Result, ResultOf } from "@/lib/engine/methods/methods";
import { analyse } from "@/lib/engine/methods/methods";
import type { Expert } from "@/lib/engine/panel/records";
import type { Minutes } from "@/lib/engine/review/minutes";
import type { Study } from "@/lib/engine/study/study-file";
import type { Verdicts } from "./stored-result";

/** What is read from the database to export one result. */
export interface ExportInput {
  studyFile: string;
  result: Result;
  /** Null while it is still being worked out. */
  analysis: Analysis | null;
  verdicts: Verdicts;
  minutes?: Minutes[];
  roundNumber: number;
  createdAt: Date;
  facilitator: string | null;
  /** The id that a part of the model has here, where names have been taken out of ids. */
  renamed?: ReadonlyMap<string, string>;
  /** The stored analysis quotes names that have been replaced, so it must be computed again. */
  needsAnalysis?: boolean;
  /** Told how far the analysis has come, if the export has to compute it. */
  onAnalysisProgress?: (share: number) => void;
}

/** Everything that an export of one result may draw on. */
export interface ExportSource<M extends Model = Model> extends ExportInput {
  study: Study<M>;
  model: M;
  result: ResultOf<M>;
  experts: Expert[];
  sha256: string;
}

/** The stored analysis. If the background job has not finished, it is computed now. */
export function analysisIn<M extends Model>(source: ExportSource<M>): AnalysisOf<M> {
  source.analysis ??= analyse(source.study, { onProgress: source.onAnalysisProgress });
  return source.analysis as AnalysisOf<M>;
}
