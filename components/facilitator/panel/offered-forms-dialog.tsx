"use client";

import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { CheckList } from "@/components/ui/check-list";
import { DialogButton } from "@/components/ui/dialog";
import { SCALE_FORMS, type ScaleForm } from "@/lib/engine/questions/offered-forms";
import type { Outcome } from "@/lib/server/platform/refusal";
import { FORM_NAMES } from "@/lib/shared/form-names";

const OPTIONS = SCALE_FORMS.map((id) => ({ id, label: FORM_NAMES[id] }));

interface OfferedFormsProps {
  /** Null for all. */
  offered: ScaleForm[] | null;
  save: (forms: ScaleForm[], seen: unknown) => Promise<Outcome>;
}

function OfferedFormsForm({
  offered,
  save,
  close,
}: OfferedFormsProps & { close: () => void }): ReactNode {
  const form = useForm({ defaultValues: { forms: offered ?? [...SCALE_FORMS] } });
  return (
    <ActionForm
      form={form}
      action={({ forms }, seen) => save(forms, seen)}
      seen={offered}
      submit="Save"
      onDone={close}
    >
      <CheckList
        legend="Experts may answer with"
        options={OPTIONS}
        chosen={form.watch("forms")}
        onChange={(chosen) =>
          form.setValue(
            "forms",
            SCALE_FORMS.filter((id) => chosen.includes(id)),
          )
        }
      />
      <p className="hint">
        Answers already given stay as they are, and count. “I don't know” and “Outside my field” are
        always offered.
      </p>
    </ActionForm>
  );
}

export function OfferedFormsDialog(props: OfferedFormsProps): ReactNode {
  return (
    <DialogButton
      look="quiet"
      label={
        <>
          <SlidersHorizontal />
          Ways to answer{props.offered && `: ${props.offered.length} of ${SCALE_FORMS.length}`}
        </>
      }
      title="Ways to answer"
      description="For ratings and probabilities. A change shows when an expert next opens their link."
    >
      {(close) => <OfferedFormsForm {...props} close={close} />}
    </DialogButton>
  );
}
