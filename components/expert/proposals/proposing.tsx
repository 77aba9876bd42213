"use client";

import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { LanguageSwitch } from "@/components/expert/questionnaire/language-switch";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { ProposalQueue } from "@/lib/client/proposals/proposal-queue";
import type { ProposingView } from "@/lib/shared/proposal-protocol";
import { OwnProposals } from "./own-proposals";
import { ProposalForm } from "./proposal-form";

const SYNC_EVERY_MS = 15_000;

export function Proposing({
  view: first,
  token,
}: {
  view: ProposingView;
  token: string;
}): ReactNode {
  const t = useTranslator();
  const [queue] = useState(() => new ProposalQueue(first, token));
  const read = (): ProposalQueue["state"] => queue.state;
  const state = useSyncExternalStore(queue.subscribe, read, read);
  useEffect(() => {
    const sync = (): void => {
      if (!document.hidden) void queue.sync();
    };
    queue.language = t.language;
    queue.restore();
    sync();
    const timer = setInterval(sync, SYNC_EVERY_MS);
    addEventListener("online", sync);
    return () => {
      clearInterval(timer);
      removeEventListener("online", sync);
    };
  }, [queue, t.language]);

  const { view } = state;
  return (
    <main className="mx-auto max-w-2xl space-y-4 px-3 py-6 sm:px-6 sm:py-10">
      <header className="space-y-1">
        <div className="flex items-center justify-between gap-2">
          <p className="hint min-w-0">{view.title}</p>
          <LanguageSwitch />
        </div>
        <h1 className="title">{t("proposals.title")}</h1>
        {view.isOpen && <p className="text-muted text-sm">{t("proposals.lead")}</p>}
      </header>
      {state.isLinkDead && (
        <Notice tone="bad" urgent title={t("link.deadTitle")}>
          {t("link.deadText")}
        </Notice>
      )}
      {view.isOpen ? (
        <ProposalForm queue={queue} state={state} />
      ) : (
        <Notice title={t("proposals.closed")}>{state.draft?.text}</Notice>
      )}
      {view.hasOpenRound && (
        <a href={`/e/${token}`} className={buttonClass("plain", "w-full")}>
          {t("proposals.toQuestions")}
        </a>
      )}
      <OwnProposals queue={queue} state={state} />
    </main>
  );
}
