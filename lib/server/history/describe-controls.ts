import { isDeepStrictEqual } from "node:util";
import type { Appraisal, Control } from "@/lib/engine/controls/model";
import type { Answer } from "@/lib/engine/questions/answer";
import { STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { list } from "@/lib/shared/text";

/** What events about the register of controls carry. */
export interface ControlDetail {
  /** The whole control, so that what is overwritten or removed is still on record. */
  record?: Control;
  earlierRecord?: Control;
  typedValues?: Record<string, Answer>;
  earlierTypedValues?: Record<string, Answer>;
  appraisal?: Appraisal;
}

const VALUE_NAMES = {
  name: "name",
  owner: "owner",
  due: "due date",
  cost: "cost",
  yearlyCost: "yearly cost",
  yearlySaving: "yearly saving",
} as const;

const OTHER_NAMES = {
  description: "description",
  affects: "what it affects",
  requires: "what it requires",
  excludes: "what it excludes",
  evidence: "evidence",
} as const;

function entriesOf<Field extends string>(names: Record<Field, string>): [Field, string][] {
  return Object.entries(names) as [Field, string][];
}

function describeChange(detail: ControlDetail): string {
  const { record: after, earlierRecord: before, typedValues, earlierTypedValues } = detail;
  if (!before || !after) return "changed a control";
  const differs = ([field]: [keyof Control, string]): boolean =>
    !isDeepStrictEqual(before[field], after[field]);
  const changes = [
    statusOf(before) !== statusOf(after) && `status to “${STATUS_NAMES[statusOf(after)]}”`,
    ...entriesOf(VALUE_NAMES)
      .filter(differs)
      .map(
        ([field, name]) => `${name} from ${before[field] ?? "none"} to ${after[field] ?? "none"}`,
      ),
    ...entriesOf(OTHER_NAMES)
      .filter(differs)
      .map(([, name]) => name),
    !isDeepStrictEqual(typedValues, earlierTypedValues) && "typed residual values",
  ].filter((change) => change !== false);
  return changes.length > 0
    ? `changed the control “${after.name}”: ${list(changes, changes.length)}`
    : `saved the control “${after.name}” unchanged`;
}

export const CONTROL_WORDINGS: Record<string, (detail: ControlDetail) => string> = {
  "control.added": ({ record }) => `added the control “${record?.name}”`,
  "control.changed": describeChange,
  "control.removed": ({ record }) => `removed the control “${record?.name}”`,
  "appraisal.set": ({ appraisal }) => `${appraisal ? "changed" : "removed"} the appraisal`,
};
