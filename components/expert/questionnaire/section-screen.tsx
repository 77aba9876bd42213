import { memo, type ReactNode } from "react";
import { questionKindOf, sectionKindOf } from "@/components/expert/questions/registry";
import type { CardProps } from "@/components/expert/questions/shared/contract";
import { useTranslator } from "@/components/ui/translator";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { Lazy } from "./lazy";

// Memoised, because a group of fifteen has 105 comparisons and each tap concerns one.
const Card = memo(function Card(props: CardProps): ReactNode {
  return <Lazy code={questionKindOf(props.question).card} props={props} />;
});

export function SectionScreen({ section }: { section: Section }): ReactNode {
  const t = useTranslator();
  return (
    <Lazy
      title={t("questionnaire.opening")}
      code={sectionKindOf(section).screen}
      props={{ section, Card }}
    />
  );
}
