"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/select-field";
import { TextField } from "@/components/ui/text-field";
import type { Appraisal } from "@/lib/engine/controls/model";
import { kindOfUnit, type UnitKind } from "@/lib/methods/shared/appraisal/units";
import type { AppraisalFields } from "@/lib/methods/shared/appraisal-contract";
import type { Outcome } from "@/lib/server/platform/refusal";
import { appraisalTexts, typedAppraisal } from "./appraisal-fields";

export type SaveAppraisal = (appraisal: Appraisal | null, seen: unknown) => Promise<Outcome>;

export interface AppraisalFormProps {
  appraisal: Appraisal | null;
  fields: AppraisalFields;
  save: SaveAppraisal;
}

const LIMIT_WORDS: Record<UnitKind, { label: string; hint: string }> = {
  money: {
    label: "Disproportion factor",
    hint: "How many times its benefit a control may cost. The greater the risk, the higher the factor.",
  },
  deaths: {
    label: "Most to pay for each death averted",
    hint: "Your organisation's or regulator's figure.",
  },
  other: {
    label: "Most to pay for each unit of loss averted",
    hint: "If the loss is money, this is the disproportion factor.",
  },
};

const PAIR = "grid gap-4 sm:grid-cols-2";

function AppraisalForm({
  appraisal,
  fields,
  save,
  close,
}: AppraisalFormProps & { close: () => void }): ReactNode {
  const { exposureLabel, queries } = fields;
  const form = useForm({
    resolver: zodResolver(typedAppraisal),
    defaultValues: appraisalTexts(appraisal, fields),
  });
  const typed = form.watch();
  const hasConsequence = exposureLabel !== undefined && typed.consequence.trim() !== "";
  const hasUnit = hasConsequence || fields.unit !== undefined;
  const kind = kindOfUnit(fields.unit ?? typed.unit, typed.currency.trim().toUpperCase());
  return (
    <ActionForm form={form} action={save} seen={appraisal} submit="Save" onDone={close}>
      <div className={PAIR}>
        <TextField form={form} name="currency" label="Currency" hint="Such as GBP, EUR or USD." />
        <TextField form={form} name="budget" label="Budget (optional)" inputMode="decimal" />
        <TextField
          form={form}
          name="years"
          label="Years that the controls last"
          placeholder="1"
          inputMode="decimal"
        />
        <TextField
          form={form}
          name="discountRate"
          label="Discount rate, % a year"
          placeholder="0"
          inputMode="decimal"
        />
      </div>
      {queries.length > 1 && (
        <SelectField
          label="The event whose risk counts"
          options={queries}
          value={typed.query}
          onChange={(id) => form.setValue("query", id)}
        />
      )}
      {exposureLabel && (
        <div className={PAIR}>
          <TextField
            form={form}
            name="consequence"
            label="Loss each time it happens"
            hint="Leave it empty to compare probabilities only."
            inputMode="decimal"
          />
          <TextField
            form={form}
            name="unit"
            label="That loss is counted in"
            hint="Such as deaths, or the currency."
          />
          <TextField
            form={form}
            name="exposure"
            label={exposureLabel}
            placeholder="1"
            inputMode="decimal"
          />
        </div>
      )}
      {(hasUnit || typed.limit !== "") && (
        <TextField form={form} name="limit" inputMode="decimal" {...LIMIT_WORDS[kind]} />
      )}
    </ActionForm>
  );
}

export function AppraisalDialog(props: AppraisalFormProps): ReactNode {
  return (
    <DialogButton
      label={props.appraisal ? "Edit the appraisal" : "Set up the appraisal"}
      title="Appraisal"
      description="The terms on which each control's cost is weighed against the risk that it averts."
    >
      {(close) => <AppraisalForm {...props} close={close} />}
    </DialogButton>
  );
}
