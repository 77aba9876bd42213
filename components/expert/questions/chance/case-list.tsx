import clsx from "clsx";
import { type ReactNode, useEffect, useRef } from "react";
import { ChanceBar } from "@/components/charts/chance-plot";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { at } from "@/lib/engine/core/vector";
import { missesOne, nearestSum } from "@/lib/engine/fuzzy/row-sum";
import { spanText } from "@/lib/engine/localised/frequency";
import { scaledInWords } from "@/lib/engine/localised/words";
import type { Answer } from "@/lib/engine/questions/answer";
import type { ChanceQuestion, ChanceSection } from "@/lib/engine/questions/questionnaire";
import { shapeOf } from "@/lib/engine/questions/spread";
import { askingAxis } from "@/lib/shared/charts/chance-axis";
import { percent } from "@/lib/shared/text";

interface Table {
  cases: ChanceQuestion[];
  known: ChanceSection["known"];
}

interface CaseProps {
  name: string;
  answer: Answer | null | undefined;
  question: ChanceQuestion;
  /** Said in place of the answer. */
  warning?: string | false;
}

const LINE =
  "grid min-h-11 w-full grid-cols-[1fr_6.5rem] items-center gap-3 rounded-lg px-2 py-1 text-left text-sm sm:grid-cols-[1fr_14rem]";

function Case({ name, answer, question, warning }: CaseProps): ReactNode {
  const t = useTranslator();
  const shape = shapeOf(answer, question.scale);
  const fullWords = answer ? scaledInWords(answer, question, t) : t("answering.notAnswered");
  const words = shape ? spanText(shape[1], shape[2], t) : fullWords;
  return (
    <>
      <span className="min-w-0 whitespace-pre-line">{name.replaceAll(" · ", "\n")}</span>
      <span className="space-y-1 text-right text-xs">
        <span
          className={clsx("block", warning ? "font-medium text-warn" : !answer && "text-muted")}
        >
          {warning || words}
        </span>
        <ChanceBar axis={askingAxis(question.axis)} corners={shape} />
      </span>
    </>
  );
}

/**
 * Every row of a node's table with its answer so far, so that they can be judged against each
 * other.
 */
export function CaseList({
  cases,
  known,
  current,
  onChoose,
}: Table & { current: number; onChoose: (position: number) => void }): ReactNode {
  const t = useTranslator();
  const { store, returned } = useOutbox();
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    const line = list.current?.children[current];
    if (line instanceof HTMLElement)
      list.current?.scrollTo({ top: line.offsetTop - line.offsetHeight });
  }, [current]);
  return (
    <section aria-label={t("answering.cases")} className="rounded-xl border bg-surface p-1 sm:p-2">
      <h2 className="px-2 py-1 font-semibold text-sm">
        {t("answering.caseOf", { number: current + 1, count: cases.length })}
      </h2>
      <ul ref={list} className="relative max-h-28 overflow-y-auto sm:max-h-96">
        {cases.map((question, position) => (
          <li key={question.key}>
            <button
              type="button"
              aria-current={position === current}
              onClick={() => onChoose(position)}
              className={clsx(
                LINE,
                "-outline-offset-2",
                position === current ? "bg-accent-soft" : "hover:bg-sunken",
              )}
            >
              <Case
                name={question.scale.name}
                answer={store.shown(question.key)}
                question={question}
                warning={
                  (store.draft(question.key) && t("answering.unfinished")) ||
                  (returned?.questions.includes(question.key) && t("answering.lookAgain"))
                }
              />
            </button>
          </li>
        ))}
        {known.map(({ key, name, answer }) => (
          <li key={key} className={LINE}>
            <Case
              name={t("answering.knownCase", { name })}
              answer={answer}
              question={at(cases, 0)}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Speaks up once every state of a row has an answer, if they cannot add up to 1. */
export function RowSum({
  cases,
  known,
  question,
}: Table & { question: ChanceQuestion }): ReactNode {
  const t = useTranslator();
  const { store } = useOutbox();
  if (question.row === undefined) return null;
  const row = [
    ...cases.map(({ key, row: own }) => ({ row: own, answer: store.shown(key) })),
    ...known,
  ].filter((entry) => entry.row === question.row);
  const shapes = row
    .map(({ answer }) => shapeOf(answer, question.scale))
    .filter((shape) => shape !== undefined);
  const total = nearestSum(shapes);
  return (
    shapes.length === row.length &&
    missesOne(total) && (
      <Notice
        tone="warn"
        title={t("answering.sumTitle", { count: row.length, sum: t.number(percent(total, 1)) })}
      >
        <p>{t("answering.sumText")}</p>
      </Notice>
    )
  );
}
