import type { ReactNode } from "react";
import { Choice } from "@/components/ui/choice";
import { useTranslator } from "@/components/ui/translator";
import type { ScaleForm } from "@/lib/engine/questions/offered-forms";

const FORMS: { form: ScaleForm; outline: string }[] = [
  { form: "term", outline: "M3 14 7.5 2 12 14M5 10h5M16 7h9M16 13h6" },
  { form: "value", outline: "M2 15h24M14 15V2" },
  { form: "interval", outline: "M2 15h24M8 15V3h12v12" },
  { form: "triangle", outline: "M2 15h24M6 15l8-13 8 13" },
  { form: "trapezoid", outline: "M2 15h24M5 15l5-12h8l5 12" },
];

export function FormPicker({
  name,
  offered,
  chosen,
  onChoose,
}: {
  name: string;
  offered: readonly ScaleForm[];
  chosen: ScaleForm;
  onChoose: (form: ScaleForm) => void;
}): ReactNode {
  const t = useTranslator();
  if (offered.every((form) => form === chosen)) return null;
  return (
    <fieldset>
      <legend className="sr-only">{t("answering.answerWith")}</legend>
      <div className="grid auto-cols-fr grid-flow-col gap-1 sm:gap-2">
        {FORMS.filter(({ form }) => offered.includes(form)).map(({ form, outline }) => (
          <Choice
            key={form}
            name={name}
            checked={form === chosen}
            onChange={() => onChoose(form)}
            className="flex-col items-center gap-0.5 py-1 text-center sm:py-2"
          >
            <svg
              viewBox="0 0 28 16"
              aria-hidden="true"
              className="h-4 w-7 fill-none stroke-[1.5] stroke-accent"
              strokeLinejoin="round"
              strokeLinecap="round"
            >
              <path d={outline} />
            </svg>
            <span className="max-w-full px-0.5 text-[11px] leading-tight tracking-tight sm:text-xs sm:tracking-normal">
              {t(`answering.${form}`)}
            </span>
          </Choice>
        ))}
      </div>
    </fieldset>
  );
}
