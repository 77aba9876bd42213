import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Badge } from "@/components/ui/notice";
import { presentKey } from "@/lib/engine/controls/keys";
import { scaledInWords } from "@/lib/engine/notation/words";
import { countedExperts } from "@/lib/engine/panel/weigh-experts";
import { type Answer, isRealAnswer } from "@/lib/engine/questions/answer";
import type { ItemSection, ScaledQuestion } from "@/lib/engine/questions/questionnaire";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";
import type { Study } from "@/lib/engine/study/study-file";
import { lookUp } from "@/lib/engine/validation/fields";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { ControlRatings } from "@/lib/server/review/views";
import type { Release } from "@/lib/shared/forms/review";
import { count, list } from "@/lib/shared/text";
import { ReleaseButton } from "./review-dialogs";

interface Shared extends Pick<ControlRatings, "review"> {
  release: (expert: string, release: Release) => Promise<Outcome>;
}

function moveInWords(question: ScaledQuestion, before: Answer | undefined, after: Answer): string {
  const words = scaledInWords(after, question);
  if (!before) return `${words}; no present answer`;
  if (isSameAnswer(before, after)) return `${words} (no change)`;
  return `${scaledInWords(before, question)} → ${words}`;
}

function QuestionMoves({
  review: { study, rowIds, released },
  question,
  release,
}: Shared & { question: ScaledQuestion }): ReactNode {
  const { key, scale } = question;
  const today = presentKey(key);
  const present = new Map(
    study.answers.filter((row) => row.question === today).map((row) => [row.expert, row.answer]),
  );
  const known = lookUp(study.model.given, today);
  const typed = lookUp(study.model.given, key);
  const counted = new Set(countedExperts(study).map(({ id }) => id));
  const rows = study.answers.filter((row) => row.question === key);
  if (rows.length === 0 && !typed) return null;
  return (
    <section className="space-y-1.5 text-sm">
      <h3 className="font-semibold">{scale.name}</h3>
      {typed && <p>Typed as known, in place of any answer: {scaledInWords(typed, question)}</p>}
      <ul className="space-y-1.5">
        {rows.map(({ expert, answer, rationale }) => (
          <li key={expert}>
            <p>
              <span className="font-medium">
                {study.experts.find(({ id }) => id === expert)?.name}
              </span>
              : {moveInWords(question, known ?? present.get(expert), answer)}{" "}
              {!counted.has(expert) && <Badge>Left out</Badge>}
            </p>
            {rationale && (
              <>
                <p className="whitespace-pre-line text-muted">“{rationale}”</p>
                <ReleaseButton
                  question={key}
                  rationale={rationale}
                  released={released[`${expert} ${key}`]}
                  release={release.bind(null, rowIds[expert] ?? "")}
                />
              </>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}

function whoReRated(study: Study, { questions }: ItemSection): string {
  const namesUnder = (keys: string[]): string[] => {
    const rows = study.answers.filter(
      ({ question, answer }) => keys.includes(question) && isRealAnswer(answer),
    );
    const ids = new Set(rows.map(({ expert }) => expert));
    return countedExperts(study).flatMap(({ id, name }) => (ids.has(id) ? name : []));
  };
  const keys = questions.map(({ key }) => key);
  const reRated = namesUnder(keys);
  if (reRated.length === 0) return "Nobody has re-rated this.";
  const missing = namesUnder(keys.map(presentKey)).filter((name) => !reRated.includes(name));
  const lead = `${count(reRated.length, "expert")} re-rated this.`;
  return missing.length > 0 ? `${lead} ${list(missing)} rated it only as it is today.` : lead;
}

export function ControlReview({
  control,
  sections,
  ...shared
}: ControlRatings & Shared): ReactNode {
  return (
    <>
      <div className="space-y-1">
        <h2 className="lead">What the experts expect with “{control.name}” in place</h2>
        <p className="whitespace-pre-line text-muted">{control.description}</p>
      </div>
      {sections.map((section) => (
        <Card
          key={section.key}
          title={section.title}
          hint={whoReRated(shared.review.study, section)}
        >
          {section.questions.map((question) => (
            <QuestionMoves key={question.key} question={question} {...shared} />
          ))}
        </Card>
      ))}
    </>
  );
}
