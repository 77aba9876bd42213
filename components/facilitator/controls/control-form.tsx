import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import type * as z from "zod/mini";
import { ActionForm } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { TextField } from "@/components/ui/text-field";
import { STATUS_NAMES } from "@/lib/methods/shared/register/status";
import type { Outcome } from "@/lib/server/platform/refusal";
import { type ControlFields, controlFieldsSchema, fieldsOf } from "./control-fields";
import { OptionPicker } from "./option-picker";
import type { ControlEntry, Register } from "./register";
import { type ResidualEdits, ResidualFields } from "./residual-fields";

interface FoldProps {
  label: string;
  hasError?: boolean;
  children: ReactNode;
}

/** It opens to show an error, and stays open once that is mended. */
function Fold({ label, hasError, children }: FoldProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (hasError && !isOpen) setOpen(true);
  return (
    <Disclosure label={label} open={isOpen} onToggle={setOpen}>
      {isOpen && children}
    </Disclosure>
  );
}

interface ControlFormProps {
  register: Register;
  /** Undefined for a new control. */
  entry: ControlEntry | undefined;
  /** What a new control starts by affecting. */
  affects: string[];
  close: () => void;
}

export function ControlForm({ register, entry, affects, close }: ControlFormProps): ReactNode {
  const { study, entries, parts, partName, currency, actions } = register;
  const partIds = new Set(parts.map(({ id }) => id));
  const start = entry?.control ?? { name: "", affects };
  const form = useForm({
    resolver: zodResolver(controlFieldsSchema),
    defaultValues: fieldsOf({ ...start, affects: start.affects.filter((id) => partIds.has(id)) }),
  });
  const [edits, setEdits] = useState<ResidualEdits>(new Map());
  const { errors, isSubmitted, dirtyFields } = form.formState;
  const hasError = (...fields: (keyof ControlFields)[]): boolean =>
    fields.some((field) => errors[field]);
  const others = entries.map(({ control }) => control).filter(({ id }) => id !== entry?.control.id);
  const inCurrency = currency ? `, ${currency}` : "";

  const choice = (
    field: "affects" | "requires" | "excludes",
  ): { chosen: string[]; onChange: (chosen: string[]) => void } => ({
    chosen: form.watch(field),
    onChange: (chosen) => form.setValue(field, chosen, { shouldValidate: isSubmitted }),
  });
  const save = (
    values: z.output<typeof controlFieldsSchema>,
    seen: unknown,
  ): Promise<Outcome<unknown>> => {
    const typed = [...edits].filter(([, { part }]) => values.affects.includes(part));
    const residuals = Object.fromEntries(typed.map(([key, { text }]) => [key, text]));
    const input = { ...values, residuals };
    return entry ? actions.update(entry.control.id, input, seen) : actions.add(input);
  };

  return (
    <ActionForm
      form={form}
      seen={entry}
      action={save}
      submit={entry ? "Save" : "Add the control"}
      onDone={close}
      extra={<Button onClick={close}>Cancel</Button>}
    >
      <TextField
        form={form}
        name="name"
        label="What it is"
        placeholder="A second seal, a monthly inspection…"
      />
      {entry && (dirtyFields.name || dirtyFields.description) && (
        <Notice tone="warn">
          Experts rate a control by its name and description. Any answers that they have given about
          it stay on record, but do not count under other words.
        </Notice>
      )}
      <OptionPicker
        legend="What it affects"
        searchLabel={`Search the ${partName}s`}
        options={parts}
        error={errors.affects?.message}
        {...choice("affects")}
      />
      <div>
        <Fold label="Describe it for the experts" hasError={hasError("description")}>
          <TextField form={form} name="description" label="Description" rows={3} />
        </Fold>
        <Fold label="Owner, due date and status" hasError={hasError("owner", "due", "evidence")}>
          <div className="grid gap-3 sm:grid-cols-3">
            <TextField form={form} name="owner" label="Owner" />
            <TextField form={form} name="due" label="Due" type="date" />
            <Field label="Status">
              {(control) => (
                <select {...control} {...form.register("status")}>
                  {Object.entries(STATUS_NAMES).map(([id, name]) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
                </select>
              )}
            </Field>
          </div>
          <TextField
            form={form}
            name="evidence"
            label="Evidence"
            rows={2}
            hint="What shows that it is in place and works, such as a test report or a link."
          />
        </Fold>
        <Fold label="Costs and savings" hasError={hasError("cost", "yearlyCost", "yearlySaving")}>
          <div className="grid gap-3 sm:grid-cols-3">
            <TextField
              form={form}
              name="cost"
              label={`One-off cost${inCurrency}`}
              inputMode="decimal"
            />
            <TextField
              form={form}
              name="yearlyCost"
              label={`Yearly cost${inCurrency}`}
              inputMode="decimal"
            />
            <TextField
              form={form}
              name="yearlySaving"
              label={`Yearly saving${inCurrency}`}
              inputMode="decimal"
            />
          </div>
        </Fold>
        {others.length > 0 && (
          <Fold label="Requires or excludes another control">
            <OptionPicker
              legend="Works only together with"
              searchLabel="Search the controls that it may require"
              options={others}
              {...choice("requires")}
            />
            <OptionPicker
              legend="Cannot go together with"
              searchLabel="Search the controls that it may exclude"
              options={others}
              {...choice("excludes")}
            />
          </Fold>
        )}
        <Fold label="Type the residual value as known">
          <ResidualFields
            study={study}
            parts={parts}
            affects={form.watch("affects")}
            stored={entry?.typed}
            edits={edits}
            onChange={setEdits}
          />
        </Fold>
      </div>
    </ActionForm>
  );
}
