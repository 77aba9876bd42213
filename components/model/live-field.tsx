import { type ComponentProps, type ReactNode, useState } from "react";
import { Field } from "@/components/ui/field";
import { LIMITS } from "@/lib/engine/limits";
import { explainReading, readNumber } from "@/lib/engine/notation/number";

interface LiveFieldProps extends Omit<ComponentProps<typeof Field>, "children" | "error"> {
  value: string;
  /** Takes the text into the model, or returns why it cannot. */
  onText: (text: string) => string | undefined;
  rows?: number;
  placeholder?: string;
  maxLength?: number;
  inputClass?: string;
}

/** Edits the model as it is typed. Text that the model cannot take stays in the field, with the reason. */
export function LiveField({
  value,
  onText,
  rows,
  placeholder,
  maxLength = LIMITS.textLength,
  inputClass = "",
  ...field
}: LiveFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; error?: string } | null>(null);
  const input = {
    placeholder,
    maxLength,
    value: typed?.text ?? value,
    onChange: ({ target }: { target: { value: string } }) =>
      setTyped({ text: target.value, error: onText(target.value) }),
    onBlur: () => setTyped((present) => (present?.error ? present : null)),
  };
  return (
    <Field {...field} error={typed?.error}>
      {(control) =>
        rows ? (
          <textarea {...control} {...input} rows={rows} />
        ) : (
          <input {...control} {...input} className={`input ${inputClass}`} autoComplete="off" />
        )
      }
    </Field>
  );
}

type Wrapper<Value> = Omit<LiveFieldProps, "value" | "onText"> & {
  value: Value | undefined;
  onValue: (value: Value) => void;
};

export function NameField({ value = "", onValue, ...field }: Wrapper<string>): ReactNode {
  const onText = (text: string): string | undefined =>
    text.trim() === "" ? "Enter a name." : void onValue(text.trim());
  return <LiveField {...field} maxLength={LIMITS.nameLength} value={value} onText={onText} />;
}

export function DescriptionField({ value = "", onValue, ...field }: Wrapper<string>): ReactNode {
  return <LiveField {...field} value={value} onText={(text) => void onValue(text)} />;
}

export function NumberField({ value, onValue, ...field }: Wrapper<number>): ReactNode {
  const onText = (text: string): string | undefined => {
    const reading = readNumber(text);
    return reading.kind === "number" ? void onValue(reading.value) : explainReading(reading, text);
  };
  return <LiveField {...field} maxLength={40} value={value === undefined ? "" : String(value)} onText={onText} />;
}
