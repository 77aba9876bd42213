import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { useTranslator } from "@/components/ui/translator";
import { UNFILLED } from "@/lib/client/answer-forms/shared/scale-form";
import { isScored } from "@/lib/client/answer-forms/shared/word-span";
import type { Scale, Term } from "@/lib/engine/fuzzy/scale";
import { termInWords } from "@/lib/engine/localised/words";

interface ShareFieldsProps {
  scale: Scale;
  shares: string[];
  errorAt: (term: number) => string | undefined;
  onChange: (shares: string[]) => void;
}

export function ShareFields({ scale, shares, errorAt, onChange }: ShareFieldsProps): ReactNode {
  const t = useTranslator();
  return (
    <fieldset>
      <legend className="hint mb-2">{t("answering.shareHint")}</legend>
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
        {scale.terms.map(({ id, name }, term) => (
          <Field
            key={id}
            label={`${name} (%)`}
            error={errorAt(term) === UNFILLED ? undefined : errorAt(term)}
          >
            {(control) => (
              <input
                {...control}
                inputMode="decimal"
                autoComplete="off"
                maxLength={20}
                value={shares[term]}
                onChange={(event) => onChange(shares.with(term, event.target.value))}
              />
            )}
          </Field>
        ))}
      </div>
    </fieldset>
  );
}

export function TermMeanings({
  scale,
  placeOf,
}: {
  scale: Scale;
  placeOf?: (term: Term) => string;
}): ReactNode {
  const t = useTranslator();
  const hasScores = isScored(scale);
  return (
    <dl className="space-y-1.5 text-sm">
      {scale.terms.map((term) => (
        <div key={term.id}>
          <dt className="inline font-medium">
            {hasScores && `${term.id} `}
            {term.name}:
          </dt>{" "}
          <dd className="inline text-muted">
            {term.description} {!hasScores && (placeOf?.(term) ?? termInWords(term, t))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
