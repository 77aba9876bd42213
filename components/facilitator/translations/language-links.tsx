import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { ENGLISH_NAMES } from "@/lib/shared/i18n/english-names";
import { LANGUAGES, type Language } from "@/lib/shared/i18n/languages";

/** Plain links, so that the browser asks before it leaves translations that are not saved. */
export function LanguageLinks({ study, chosen }: { study: string; chosen?: Language }): ReactNode {
  return (
    <nav aria-label="Language" className="flex flex-wrap gap-2">
      {LANGUAGES.map((language) => (
        <a
          key={language}
          href={`/studies/${study}/translations?language=${language}`}
          aria-current={language === chosen ? "page" : undefined}
          className={buttonClass(language === chosen ? "primary" : "plain")}
        >
          {ENGLISH_NAMES[language]}
        </a>
      ))}
    </nav>
  );
}
