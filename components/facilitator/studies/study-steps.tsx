import { Check, ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { PanelMember } from "@/lib/server/responses/panel-view";
import type { NextRound } from "@/lib/server/rounds/queries";
import { count } from "@/lib/shared/text";

interface StudyStepsProps {
  study: string;
  plan: NextRound;
  round: { number: number; closedAt: Date | null } | null;
  panel: PanelMember[];
  result: "none" | "out of date" | "current";
  /** Absent until there is a result. */
  controls?: { summary: string; isSettled: boolean };
}

const RESULT_NOTES = {
  none: "Combine the submitted answers into a result.",
  "out of date": "The result is out of date.",
  current: "The result is up to date.",
};

/** Where the study stands, and what to do next. */
export function StudySteps(props: StudyStepsProps): ReactNode {
  const { study, plan, round, panel, result, controls } = props;
  const submitted = panel.filter(({ state }) => state === "submitted").length;
  const ready = plan.modelProblems === 0;
  const all = [
    {
      title: "Describe the system",
      tab: "model",
      done: ready,
      note: ready ? `${count(plan.questions, "question")} to ask.` : "The model is not ready yet.",
    },
    {
      title: "Add the experts",
      tab: "panel",
      done: panel.length > 0,
      note:
        panel.length > 0
          ? `${count(panel.length, "expert")} on the panel.`
          : "Each gets a private link.",
    },
    {
      title: "Open a round and send the links",
      tab: "panel",
      done: round !== null,
      note: round
        ? `Round ${round.number} is ${round.closedAt ? "closed" : "open"}.`
        : "Opening a round freezes the model.",
    },
    {
      title: "Collect and review the answers",
      tab: submitted > 0 ? "review" : "panel",
      done: submitted > 0 && (submitted === panel.length || Boolean(round?.closedAt)),
      note: `${submitted} of ${panel.length} submitted.`,
    },
    {
      title: "Synthesise and export",
      tab: "results",
      done: result === "current",
      note: RESULT_NOTES[result],
    },
    {
      title: "Decide on controls",
      tab: "controls",
      done: controls?.isSettled ?? false,
      note: controls?.summary ?? "Lower the highest risks, or record why they are accepted.",
    },
  ];
  // With everything known from data, there is nobody to ask.
  const steps = ready && plan.questions === 0 ? all.toSpliced(1, 3) : all;
  const next = steps.find(({ done }) => !done);
  return (
    <Card title={next ? `Next: ${next.title.toLowerCase()}` : "The result is ready"}>
      <ol className="-mx-2 space-y-1">
        {steps.map((step, position) => (
          <li key={step.title}>
            <Link
              href={`/studies/${study}/${step.tab}`}
              className={`flex items-center gap-3 rounded-lg px-2 py-2.5 ${step === next ? "bg-accent-soft" : "hover:bg-sunken"}`}
            >
              <span
                className={`grid size-8 shrink-0 place-items-center rounded-full font-medium text-sm ${step.done ? "bg-good-soft text-good" : "border border-edge text-muted"}`}
              >
                {step.done ? (
                  <Check className="size-4" aria-label="Done" role="img" />
                ) : (
                  position + 1
                )}
              </span>
              <span className="flex-1">
                <span className="block font-medium">{step.title}</span>
                <span className="hint">{step.note}</span>
              </span>
              <ChevronRight className="size-4 text-muted" />
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
}
