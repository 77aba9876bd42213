import type { Option, Register, SubjectActions } from "@/components/facilitator/controls/register";
import type { PartSections } from "@/lib/engine/controls/sections";
import { familyFor } from "@/lib/methods/registry";
import { type Residual, residualsIn, typedValuesOf } from "@/lib/methods/shared/register/residuals";
import { todayInUtc } from "@/lib/methods/shared/register/status";
import type { StudyAccess } from "@/lib/server/studies/access";
import { recordDecisionAction } from "../results/actions";
import {
  acceptRiskAction,
  addControlAction,
  makeNoteAControlAction,
  makeNoteAReasonAction,
  removeControlAction,
  setControlStatusAction,
  updateControlAction,
} from "./actions";

function optionsOf(parts: PartSections): Option[] {
  return [...parts].map(([id, section]) => {
    const place = section.trail.slice(0, -1).map(({ name }) => name);
    const reference = "reference" in section ? section.reference : undefined;
    const detail = [reference, place.length > 0 && `in ${place.join(" › ")}`]
      .filter(Boolean)
      .join(" · ");
    return { id, name: section.title, detail };
  });
}

export function registerOf({ study }: StudyAccess, parts: PartSections): Register {
  const { id, model, appraisal } = study;
  const residuals = new Map(model.controls?.map((control) => [control.id, [] as Residual[]]));
  for (const residual of residualsIn(model)) residuals.get(residual.control)?.push(residual);
  return {
    study: id,
    entries: (model.controls ?? []).map((control) => ({
      control,
      typed: typedValuesOf(residuals.get(control.id) ?? [], control.id),
    })),
    parts: optionsOf(parts),
    partName: familyFor(model).register.partName,
    currency: appraisal?.currency,
    today: todayInUtc(),
    actions: {
      add: addControlAction.bind(null, id),
      update: updateControlAction.bind(null, id),
      setStatus: setControlStatusAction.bind(null, id),
      remove: removeControlAction.bind(null, id),
    },
  };
}

export function subjectActions(study: string): SubjectActions {
  return {
    accept: acceptRiskAction.bind(null, study),
    saveNote: recordDecisionAction.bind(null, study),
    makeNoteAControl: makeNoteAControlAction.bind(null, study),
    makeNoteAReason: makeNoteAReasonAction.bind(null, study),
  };
}
