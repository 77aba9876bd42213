import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { ShowAll } from "@/components/ui/text-link";
import { allControlSections, questionnaire } from "@/lib/engine/methods/methods";
import { answerInWords } from "@/lib/engine/notation/words";
import type { Expert } from "@/lib/engine/panel/records";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { questionLabel, sectionTitle } from "@/lib/engine/questions/questionnaire";
import type { Study } from "@/lib/engine/study/study-file";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { Review } from "@/lib/server/review/queries";
import type { Release } from "@/lib/shared/forms/review";
import { ReleaseButton } from "./review-dialogs";

interface AnsweredSection {
  section: Section;
  rows: { question: string; label: string; words: string; rationale?: string }[];
}

/** The sections in which an expert answered something, with their answers in words. */
export function answeredSections(study: Study, expertId: string): AnsweredSection[] {
  const own = new Map(
    study.answers.filter((row) => row.expert === expertId).map((row) => [row.question, row]),
  );
  return [...questionnaire(study.model, study.weighting?.seeds), ...allControlSections(study.model)]
    .map((section) => ({
      section,
      rows: section.questions.flatMap((question) => {
        const row = own.get(question.key);
        if (!row) return [];
        return {
          ...row,
          label: questionLabel(section, question),
          words: answerInWords(section, question, row.answer),
        };
      }),
    }))
    .filter(({ rows }) => rows.length > 0);
}

interface ExpertAnswersProps {
  expert: Expert;
  sections: AnsweredSection[];
  /** Only this many sections are listed, with a link to the rest. */
  maxSections: number;
  released: Review["released"];
  release: (release: Release) => Promise<Outcome>;
}

export function ExpertAnswers({
  expert,
  sections,
  maxSections,
  released,
  release,
}: ExpertAnswersProps): ReactNode {
  return (
    <Card title="All answers">
      <div className="divide-y">
        {sections.slice(0, maxSections).map(({ section, rows }) => (
          <section key={section.key} className="space-y-2 py-3">
            <h3 className="font-semibold">{sectionTitle(section)}</h3>
            <dl className="space-y-1.5 text-sm">
              {rows.map(({ question, label, words, rationale }) => (
                <div key={question} className="gap-4 sm:grid sm:grid-cols-[2fr_3fr]">
                  <dt className="text-muted">{label}</dt>
                  <dd className="min-w-0">
                    <p className="first-letter:uppercase">{words}</p>
                    {rationale && <p className="whitespace-pre-line text-muted">“{rationale}”</p>}
                    {rationale && section.kind !== "seed" && (
                      <ReleaseButton
                        question={question}
                        rationale={rationale}
                        released={released[`${expert.id} ${question}`]}
                        release={release}
                      />
                    )}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <ShowAll shown={maxSections} total={sections.length} />
    </Card>
  );
}
