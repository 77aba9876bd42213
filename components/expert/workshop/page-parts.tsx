import { type ReactNode, useEffect } from "react";
import { focusHeading } from "@/components/expert/questionnaire/lazy";
import { SaveProblems } from "@/components/expert/questionnaire/save-problems";
import { TopBar } from "@/components/expert/questionnaire/top-bar";
import { useTranslator } from "@/components/ui/translator";

interface WorkshopPageProps {
  /** When this changes, the page starts again from its heading. */
  step: string;
  isOffline?: boolean;
  banner?: ReactNode;
  children: ReactNode;
}

export function WorkshopPage({ step, isOffline, banner, children }: WorkshopPageProps): ReactNode {
  const t = useTranslator();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each step has a heading of its own
  useEffect(focusHeading, [step]);
  return (
    <>
      {banner}
      <TopBar hasLanguages workshop={{ warning: isOffline ? t("workshop.offline") : undefined }} />
      <main className="mx-auto max-w-3xl space-y-4 px-3 py-6 sm:space-y-6 sm:px-6 sm:py-10">
        <SaveProblems />
        {children}
      </main>
    </>
  );
}

/** Lies over the top bar, so that nothing moves under a finger and no keyboard hides it. */
export function FloatingNotice({
  text,
  children,
}: {
  text: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      role="alert"
      className="fixed inset-x-0 top-0 z-30 m-0! bg-accent-soft shadow-lg print:hidden"
    >
      <div className="mx-auto flex min-h-15 max-w-3xl items-center gap-2 px-3 py-1.5 sm:px-6">
        <p className="flex-1 font-medium text-sm">{text}</p>
        {children}
      </div>
    </div>
  );
}
