import { ArrowRight } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { ScreenProps } from "@/components/expert/questions/shared/contract";
import { SectionFrame } from "@/components/expert/questions/shared/section-frame";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { at } from "@/lib/engine/core/vector";
import type { ChanceQuestion, ChanceSection } from "@/lib/engine/questions/questionnaire";
import { CaseList, RowSum } from "./case-list";

/** A node's table, one case at a time, with the others listed above it. */
function Cases({
  section,
  Card,
  cases,
}: ScreenProps<ChanceSection> & { cases: ChanceQuestion[] }): ReactNode {
  const t = useTranslator();
  const { store, returned } = useFromOutbox((outbox) => outbox);
  const [position, setPosition] = useState(() => {
    const queried = cases.findIndex(({ key }) => returned?.questions.includes(key));
    return Math.max(
      0,
      queried === -1
        ? cases.findIndex(({ key }) => store.draft(key) || !store.entry(key)?.answer)
        : queried,
    );
  });
  const card = useRef<HTMLDivElement>(null);
  const shown = useRef(position);
  useEffect(() => {
    if (shown.current === position) return;
    shown.current = position;
    card.current?.focus({ preventScroll: true });
    card.current?.querySelector("h2")?.scrollIntoView({ block: "nearest" });
  }, [position]);
  const question = at(cases, position);
  const onward = position + 1 < cases.length && (
    <Button
      look="primary"
      className="max-sm:flex-1 sm:px-8"
      onClick={() => setPosition(position + 1)}
    >
      {t("answering.nextCase")} <ArrowRight />
    </Button>
  );
  return (
    <SectionFrame isCompact section={section} onward={onward}>
      <CaseList cases={cases} known={section.known} current={position} onChoose={setPosition} />
      <div ref={card} tabIndex={-1}>
        <Card key={question.key} section={section} question={question} />
      </div>
      <RowSum cases={cases} known={section.known} question={question} />
    </SectionFrame>
  );
}

export function ChanceScreen({ section, Card }: ScreenProps<ChanceSection>): ReactNode {
  const cases = section.questions.filter((question) => question.kind === "chance");
  if (cases.length + section.known.length > 1)
    return <Cases section={section} Card={Card} cases={cases} />;
  return (
    <SectionFrame isCompact section={section}>
      {section.questions.map((question) => (
        <Card key={question.key} section={section} question={question} />
      ))}
    </SectionFrame>
  );
}
