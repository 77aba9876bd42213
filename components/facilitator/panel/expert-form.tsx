"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod/mini";
import { ActionForm } from "@/components/ui/action-form";
import { Field } from "@/components/ui/field";
import { TextField } from "@/components/ui/text-field";
import { typedNumber } from "@/components/ui/typed-number";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { PanelMember } from "@/lib/server/responses/panel-view";
import { type ExpertDetails, expertDetailsSchema } from "@/lib/shared/forms/expert";
import { ENGLISH_NAMES } from "@/lib/shared/i18n/english-names";
import { DEFAULT_LANGUAGE, LANGUAGES } from "@/lib/shared/i18n/languages";

const typedSchema = z.extend(expertDetailsSchema, {
  weight: typedNumber(expertDetailsSchema.shape.weight),
});

interface ExpertFormProps {
  expert?: Pick<PanelMember, "name" | "email" | "weight" | "language" | "invitationLanguage">;
  save: (details: ExpertDetails, seen: unknown) => Promise<Outcome>;
  close: () => void;
}

export function ExpertForm({ expert, save, close }: ExpertFormProps): ReactNode {
  const form = useForm({
    resolver: zodResolver(typedSchema),
    defaultValues: {
      name: expert?.name ?? "",
      email: expert?.email ?? "",
      weight: String(expert?.weight ?? 1),
      invitationLanguage: expert?.invitationLanguage ?? DEFAULT_LANGUAGE,
    },
  });
  return (
    <ActionForm
      form={form}
      action={(details, seen) => save({ ...details, email: details.email ?? "" }, seen)}
      seen={expert && { name: expert.name, email: expert.email, weight: expert.weight }}
      submit={expert ? "Save" : "Add expert"}
      onDone={close}
    >
      <TextField form={form} name="name" label="Name" />
      <TextField form={form} name="email" label="E-mail address (optional)" type="email" />
      {expert?.language ? (
        <p className="hint">
          Mail is in {ENGLISH_NAMES[expert.language]}, the language in which they last answered.
        </p>
      ) : (
        <Field label="Language of mail" hint="Once they answer, mail follows their own choice.">
          {(control) => (
            <select {...control} {...form.register("invitationLanguage")}>
              {LANGUAGES.map((language) => (
                <option key={language} value={language}>
                  {ENGLISH_NAMES[language]}
                </option>
              ))}
            </select>
          )}
        </Field>
      )}
      <TextField
        form={form}
        name="weight"
        label="Weight"
        inputMode="decimal"
        hint="Relative to the other experts. 0 leaves this expert out of results."
      />
    </ActionForm>
  );
}
