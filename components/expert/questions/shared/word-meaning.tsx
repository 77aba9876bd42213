import clsx from "clsx";
import type { ReactNode } from "react";
import { useTranslator } from "@/components/ui/translator";
import { isScored } from "@/lib/client/answer-forms/shared/word-span";
import type { Scale, Term } from "@/lib/engine/fuzzy/scale";

interface WordMeaningProps {
  scale: Scale;
  meaningOf: (term: Term) => string;
  /** The answer in words, if there is one. */
  words: string | undefined;
  /** The answer's word, if it is one. */
  chosen: Term | undefined;
  onWiden: (() => void) | undefined;
}

/**
 * Under the words: what the two ends mean, until there is an answer to read back. It keeps room for
 * either, so that the questions below do not move between one tap and the next.
 */
export function WordMeaning({
  scale,
  meaningOf,
  words,
  chosen,
  onWiden,
}: WordMeaningProps): ReactNode {
  const t = useTranslator();
  const { terms } = scale;
  const ends = terms.filter((_, position) => position === 0 || position === terms.length - 1);
  const [longest] = terms
    .map((term) => `${term.name}: ${meaningOf(term)}`)
    .sort((one, other) => other.length - one.length);
  const meaning = chosen && meaningOf(chosen);
  return (
    <div className="grid min-h-10 grid-cols-1 items-center text-xs *:col-start-1 *:row-start-1 sm:min-h-12 sm:text-sm">
      <div className={clsx("justify-between gap-6 py-1 text-muted sm:flex", words && "invisible")}>
        {ends.filter(meaningOf).map((term) => (
          <p key={term.id} className="line-clamp-2 sm:last:text-right">
            <span className="font-medium text-ink">
              {isScored(scale) && `${term.id} `}
              {term.name}:
            </span>{" "}
            {meaningOf(term)}
          </p>
        ))}
      </div>
      <div
        data-longest={longest}
        className="invisible line-clamp-4 pr-16 before:content-[attr(data-longest)] sm:pr-30"
      />
      <div className="flex items-center gap-2">
        <output className="block min-w-0 flex-1 first-letter:uppercase">
          <span className="font-semibold text-accent">{words}</span>
          {meaning && `: ${meaning}`}
        </output>
        {chosen && onWiden && (
          <button type="button" className="group w-14 shrink-0 py-1 sm:w-28" onClick={onWiden}>
            <span className="grid min-h-8 place-items-center rounded-md bg-accent-soft px-1 font-medium text-accent leading-none group-hover:underline">
              {t("answering.giveRange")}
            </span>
          </button>
        )}
      </div>
    </div>
  );
}
