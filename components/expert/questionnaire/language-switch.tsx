"use client";

import { Check, Languages } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { buttonClass } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { rememberLanguage } from "@/lib/client/remember-language";
import { LANGUAGE_NAMES, LANGUAGES, type Language, languageTag } from "@/lib/shared/i18n/languages";

const TIMEOUT_MS = 10_000;

function isServerReachable(): Promise<boolean> {
  return fetch("/api/health", { cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) }).then(
    ({ ok }) => ok,
    () => false,
  );
}

/** Has the server word the page anew. The page stays mounted, so nothing typed is lost. */
export function LanguageSwitch(): ReactNode {
  const t = useTranslator();
  const router = useRouter();
  const menu = useRef<HTMLDetailsElement>(null);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) menu.current?.removeAttribute("open");
    };
    addEventListener("pointerdown", closeIfOutside);
    addEventListener("focusin", closeIfOutside);
    return () => {
      removeEventListener("pointerdown", closeIfOutside);
      removeEventListener("focusin", closeIfOutside);
    };
  }, []);

  const close = (): void => {
    menu.current?.removeAttribute("open");
    menu.current?.querySelector("summary")?.focus();
  };

  const choose = async (language: Language): Promise<void> => {
    // Next answers a failed refresh by reloading, which would end a questionnaire that is offline.
    const reachable = await isServerReachable();
    setFailed(!reachable);
    if (!reachable) return;
    rememberLanguage(language);
    // The router has not seen the screen's fragment, and would go back to the one that it knows.
    history.replaceState(null, "", location.href);
    router.refresh();
    close();
  };

  return (
    <details
      ref={menu}
      onKeyDown={({ key }) => key === "Escape" && close()}
      className="relative w-fit print:hidden"
    >
      <summary
        className={buttonClass("quiet", "list-none px-3! [&::-webkit-details-marker]:hidden")}
      >
        <Languages />
        <span className="sr-only">{t("questionnaire.language")}</span>
      </summary>
      <div className="absolute right-0 z-30 mt-1 w-60 space-y-1 rounded-xl border bg-surface p-2 shadow-lg">
        {LANGUAGES.map((language) => (
          <button
            key={language}
            type="button"
            lang={languageTag(language)}
            aria-current={language === t.language}
            onClick={() => choose(language)}
            className="flex min-h-11 w-full items-center justify-between rounded-lg px-3 hover:bg-sunken"
          >
            {LANGUAGE_NAMES[language]}
            {language === t.language && <Check className="size-4 text-accent" />}
          </button>
        ))}
        <ErrorNotice message={failed ? t("questionnaire.languageOffline") : undefined} />
        <p className="px-3 py-1 text-muted text-xs">{t("questionnaire.modelMade")}</p>
      </div>
    </details>
  );
}
