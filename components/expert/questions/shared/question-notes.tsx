import type { ReactNode } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { Meter } from "@/components/ui/meter";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { answerInWords } from "@/lib/engine/localised/words";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import type { PanelSpread } from "@/lib/engine/review/feedback";
import { percent } from "@/lib/shared/text";
import { PresentAnswer } from "./supposition";

interface NotesProps {
  section: Section;
  question: Question;
  /** Words for one of the panel's quartiles, whose meaning depends on the kind of question. */
  valueInWords: (value: number) => string;
}

function Spread({
  question,
  valueInWords,
  spread: { others, quartiles, terms = [] },
}: Omit<NotesProps, "section"> & { spread: PanelSpread }): ReactNode {
  const t = useTranslator();
  const [low = "", middle = "", high = ""] = quartiles.map(valueInWords);
  return (
    <>
      <p>
        {t.rich(low === high ? "answering.others" : "answering.othersSpread", {
          count: others,
          low,
          middle,
          high,
        })}
      </p>
      {"scale" in question &&
        question.scale.terms.map(
          ({ id, name }, term) =>
            (terms[term] ?? 0) > 0 && (
              <div
                key={id}
                className="grid grid-cols-[8rem_1fr_2.25rem] items-center gap-2 text-xs"
              >
                {name}
                <Meter share={terms[term] ?? 0} />
                <span className="text-right">{percent(terms[term] ?? 0)}</span>
              </div>
            ),
        )}
    </>
  );
}

/** What to know before answering: the facilitator's note, and what was said in the round before. */
export function QuestionNotes({ section, question, valueInWords }: NotesProps): ReactNode {
  const t = useTranslator();
  const note = useFromOutbox(
    ({ returned }) => returned?.questions.includes(question.key) && returned.note,
  );
  const {
    earlier,
    spread,
    reasons = [],
  } = useFromOutbox(({ view }) => view.feedback[question.key]) ?? {};
  return (
    <>
      {note && (
        <Notice tone="warn" title={t("answering.lookAgainTitle")}>
          <p className="whitespace-pre-line">{note}</p>
        </Notice>
      )}
      {section.supposing && <PresentAnswer section={section} question={question} />}
      {(earlier || spread) && (
        <div className="space-y-1.5 rounded-lg border border-dashed p-3 text-sm">
          {earlier && (
            <p>
              {t.rich("answering.saidBefore", {
                words: answerInWords(section, question, earlier, t),
              })}
            </p>
          )}
          {spread === "withheld" ? (
            <p className="text-muted">{t("answering.withheld")}</p>
          ) : (
            spread && <Spread valueInWords={valueInWords} question={question} spread={spread} />
          )}
          {[...new Set(reasons)].map((reason) => (
            <p key={reason} className="whitespace-pre-line text-muted">
              {t("answering.anotherExpert", { reason })}
            </p>
          ))}
        </div>
      )}
    </>
  );
}
