import type { ReactNode } from "react";
import { RevealedBallot } from "@/components/charts/revealed-ballot";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { unsentIn } from "@/lib/client/workshop/vote-status";
import { sectionTitle } from "@/lib/engine/localised/labels";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { BallotView, PhoneView } from "@/lib/shared/workshop-protocol";

interface OutcomeScreenProps {
  view: PhoneView;
  ballot: BallotView;
  section: Section;
}

/** A vote that has closed: the wait for the reveal, and then what the projector shows. */
export function OutcomeScreen({ view, ballot, section }: OutcomeScreenProps): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { store } = outbox;
  const { reveal, vote } = ballot;
  const title = sectionTitle(section, t);
  const hasUnsent = unsentIn(outbox, section).length > 0;
  const hasDraft = section.questions.some(({ key }) => store.draft(key));
  const hasMissed = view.asked && !view.voted && !view.late && !hasUnsent;
  const above = section.trail.slice(0, -1).map(({ name }) => name);
  return (
    <>
      <div className="px-1">
        <p className="hint">
          {[above.join(" › "), t("workshop.vote", { vote })].filter(Boolean).join(" · ")}
        </p>
        <h1 className="title">{title}</h1>
      </div>
      {hasUnsent && outbox.failures > 0 && <Notice tone="warn" title={t("workshop.kept")} />}
      {view.late && <Notice tone="warn">{t("workshop.late")}</Notice>}
      {hasDraft && <Notice>{t.rich("workshop.draftKept", { title })}</Notice>}
      <section className="card space-y-2">
        {reveal ? (
          <RevealedBallot
            section={section}
            reveal={reveal}
            agreed={ballot.agreed}
            own={view.voted && !view.late && !hasUnsent ? store.entry : undefined}
          />
        ) : (
          <>
            {view.answered && <p className="font-semibold text-good">{t("workshop.in")}</p>}
            <p>{t("workshop.closed")}</p>
            {view.tally && <p className="hint">{t("workshop.tally", { ...view.tally })}</p>}
          </>
        )}
        {hasMissed && <p className="hint">{t("workshop.missed")}</p>}
      </section>
    </>
  );
}
