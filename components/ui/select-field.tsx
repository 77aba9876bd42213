import type { ReactNode } from "react";
import { Field } from "./field";

interface SelectFieldProps {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  className?: string;
  options: readonly { id: string; name: string }[];
  value: string;
  onChange: (id: string) => void;
}

export function SelectField({ options, value, onChange, ...field }: SelectFieldProps): ReactNode {
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value)}>
          {options.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
