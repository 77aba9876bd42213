import type { ReactNode } from "react";
import type { ScreenProps } from "@/components/expert/questions/shared/contract";
import { SectionFrame } from "@/components/expert/questions/shared/section-frame";
import { useTranslator } from "@/components/ui/translator";
import type { SeedSection } from "@/lib/engine/questions/questionnaire";

export function SeedScreen({ section, Card }: ScreenProps<SeedSection>): ReactNode {
  const t = useTranslator();
  return (
    <SectionFrame section={section}>
      <p className="px-1">{t("calibration.intro")}</p>
      {section.questions.map((question) => (
        <Card key={question.key} section={section} question={question} />
      ))}
    </SectionFrame>
  );
}
