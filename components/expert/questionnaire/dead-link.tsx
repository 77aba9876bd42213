"use client";

import { type ReactNode, useEffect, useState } from "react";
import { PlainPage } from "@/components/ui/plain-page";
import { useTranslator } from "@/components/ui/translator";
import { LanguageSwitch } from "./language-switch";

export function DeadLink(): ReactNode {
  const t = useTranslator();
  const [stranded, setStranded] = useState<ReactNode>(null);
  useEffect(() => {
    // Next sends this page's code with every working link too, so it must stay small.
    import("./stranded-answers").then(
      ({ StrandedAnswers }) => setStranded(<StrandedAnswers />),
      () => {},
    );
  }, []);
  return (
    <PlainPage title={t("link.deadTitle")}>
      <p>{t("link.deadText")}</p>
      {stranded}
      <div className="flex justify-end">
        <LanguageSwitch />
      </div>
    </PlainPage>
  );
}
