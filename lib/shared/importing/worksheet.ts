import * as z from "zod/mini";
import type { Named } from "@/lib/engine/validation/fields";

/** What a worksheet's column can mean, other than a score, with its label. */
export const COLUMN_MEANINGS = {
  name: "Failure mode or risk",
  level: "Group, such as a system",
  reference: "Reference",
  description: "Description",
  function: "Function",
  effect: "Effect",
  cause: "Cause",
  controls: "Present controls",
  text: "Other text",
  action: "Action",
  owner: "Owner",
  due: "Due date",
  status: "Status",
  cost: "Cost of the action",
  yearlyCost: "Yearly cost of the action",
  evidence: "Evidence for the action",
  residual: "Score after the action",
  hidden: "Text hidden from experts",
  expert: "Expert",
  reason: "Reason for the scores",
  product: "RPN or score, to check",
  computed: "Computed: leave out",
  skip: "Leave out",
};

/** A score's meaning ends in the id of its parameter. */
export type Meaning = keyof typeof COLUMN_MEANINGS | `score:${string}`;

/** The meanings that only one column of a sheet can have. */
export const SINGLE_MEANINGS = ["name", "reference", "description", "expert"];

/** The scores that a sheet is searched for when there is no study yet. */
export const USUAL_SCORES: Named[] = [
  { id: "S", name: "Severity or impact" },
  { id: "O", name: "Occurrence or likelihood" },
  { id: "D", name: "Detection" },
];

/** Every meaning on offer, with its label. */
export function meaningsFor(parameters: readonly Named[]): Record<string, string> {
  const scores = parameters.map(({ id, name }) => [`score:${id}`, name]);
  return { ...Object.fromEntries(scores), ...COLUMN_MEANINGS };
}

/** Where a worksheet's scale may end. */
export const SCALE_TOPS = { min: 3, max: 10 } as const;

export const worksheetChoicesSchema = z.object({
  encoding: z.optional(z.string()),
  /** The sheet's position in the workbook. */
  sheet: z.optional(z.int().check(z.gte(0))),
  /** Counted from 0. Of two rows of headings, the lower. */
  headerRow: z.optional(z.int().check(z.gte(0))),
  /** Corrected meanings, by the column's position. */
  meanings: z.optional(z.record(z.string(), z.string())),
  /** The highest score on the sheet's scale. */
  scale: z.optional(z.int().check(z.gte(SCALE_TOPS.min), z.lte(SCALE_TOPS.max))),
  /** The score that each code stands for, or null for no score. */
  codes: z.optional(z.record(z.string(), z.nullable(z.number()))),
  /** Under Detection, a code such as "High" means easy to detect, and so a low score. */
  reverseDetection: z.optional(z.boolean()),
  /** Stores the study, if the sheet has no problems. */
  confirm: z.optional(z.boolean()),
});

export type WorksheetChoices = z.infer<typeof worksheetChoicesSchema>;

export interface ColumnPreview {
  position: number;
  heading: string;
  meaning: Meaning;
  /** Whose scores they are, where experts stand side by side. */
  expert?: string;
  samples: string[];
}

/** A word that stands where a score belongs. */
export interface Code {
  code: string;
  /** Null for no score. Absent while nobody has said, and nothing can be proposed. */
  score?: number | null;
}

/** What the sheet leaves open, with the answers that were used. */
export interface WorksheetQuestions {
  /** Present where no heading states the scale, and the scores leave it in doubt. */
  scale?: { highestScore: number };
  codes: Code[];
  /** Some codes stand under Detection, where "High" can be meant either way. */
  hasDetectionCodes: boolean;
}

/** How a worksheet was read. */
export interface WorksheetOutline {
  sheetNames: string[];
  sheet: number;
  headerRow: number;
  /** The start of each row that could hold the headings. */
  topRows: string[];
  columns: ColumnPreview[];
  range: { min: number; max: number };
  questions: WorksheetQuestions;
  /** What the study will hold, in sentences. */
  summary: string[];
}

export interface WorksheetPreview extends WorksheetOutline {
  encoding?: { name: string; cell: string; sample: string };
  problems: string[];
  notes: string[];
  hasScores: boolean;
  /** The new study's id, once it is stored. */
  study?: string;
}

/** Such as "L = 3, H = 7". Empty if no code has a meaning. */
export function describeCodes(codes: readonly Code[]): string {
  return codes
    .filter(({ score }) => score !== undefined)
    .map(({ code, score }) => `${code} = ${score ?? "no score"}`)
    .join(", ");
}
