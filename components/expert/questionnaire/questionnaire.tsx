"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { EXTRA_SCREENS, preloadKinds } from "@/components/expert/questions/registry";
import {
  OutboxContext,
  useFromOutbox,
  useOutboxLifecycle,
} from "@/components/expert/state/outbox-context";
import { useOfflineCopy } from "@/components/expert/state/use-offline-copy";
import { useScreen } from "@/components/expert/state/use-screen";
import { useTranslator } from "@/components/ui/translator";
import { useHydrated } from "@/components/ui/use-hydrated";
import { LazyCode } from "@/lib/client/lazy-code";
import { Outbox } from "@/lib/client/outbox/outbox";
import { BrowserStorage } from "@/lib/client/outbox/storage";
import { type Channel, httpTransport, previewTransport } from "@/lib/client/outbox/transport";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import { focusHeading, Lazy } from "./lazy";
import { RecordScreen } from "./record-screen";
import { ReviewScreen } from "./review-screen";
import { SaveProblems } from "./save-problems";
import { SectionScreen } from "./section-screen";
import { SectionsScreen } from "./sections-screen";
import { TopBar } from "./top-bar";
import { WelcomeScreen } from "./welcome-screen";
import { inWords, wordingCode } from "./wording";

// Not fetched ahead, since a workbook cannot be downloaded or uploaded offline anyway.
const workbookCode = new LazyCode(async () => (await import("./workbook-screen")).WorkbookScreen);

export interface WorkshopSlot {
  /** A workshop's screen, or the way to it. */
  screen: ReactNode;
  /** It takes the place of the questionnaire. */
  isShown: boolean;
  /** Told whether the round has closed or the link is dead, when no workshop can start on it. */
  onRefusal: (isRefused: boolean) => void;
}

interface QuestionnaireProps {
  view: ExpertView;
  /** Null for the facilitator's preview, which saves nothing. */
  channel: Channel | null;
  banner?: ReactNode;
  workshop?: WorkshopSlot;
}

export function Questionnaire({ view, channel, banner, workshop }: QuestionnaireProps): ReactNode {
  const t = useTranslator();
  const [outbox] = useState(() =>
    channel
      ? new Outbox(
          view,
          httpTransport(channel, view.round?.id ?? ""),
          new BrowserStorage(channel.storageKey),
          inWords,
          t,
        )
      : new Outbox(view, previewTransport(view), null, inWords, t),
  );
  useEffect(() => outbox.reword(view, t), [outbox, view, t]);
  useOfflineCopy(outbox);
  useOutboxLifecycle(outbox);
  const onRefusal = workshop?.onRefusal;
  useEffect(() => {
    const report = (): void =>
      onRefusal?.(outbox.refusal !== null && outbox.refusal.error !== "submitted");
    report();
    return outbox.subscribe(report);
  }, [outbox, onRefusal]);
  useEffect(() => {
    wordingCode.start();
    preloadKinds(view.sections);
  }, [view.sections]);
  // As it starts, Next's router puts back the address that it first saw, which would undo an early
  // tap on a screen's link.
  const waiting = useHydrated()
    ? ""
    : "[&_a[href^='#']]:pointer-events-none [&_a[href^='#']]:opacity-60";
  return (
    <OutboxContext value={outbox}>
      {workshop?.screen}
      {!workshop?.isShown && (
        <>
          {banner}
          <div className={waiting}>
            <TopBar hasLanguages={!channel || channel.token !== undefined} />
            <Page channel={channel} />
          </div>
        </>
      )}
    </OutboxContext>
  );
}

function Page({ channel }: Pick<QuestionnaireProps, "channel">): ReactNode {
  const view = useFromOutbox((outbox) => outbox.view);
  const inAddress = useScreen();
  const over = useFromOutbox(({ submission, refusal }) => submission !== null || refusal !== null);
  const requested = view.sections.length > 0 ? inAddress : "";
  const screen = over ? "record" : requested;
  const shown = useRef(screen);
  useEffect(() => {
    if (shown.current === screen) return;
    shown.current = screen;
    focusHeading();
  }, [screen]);

  const width = EXTRA_SCREENS.get(screen)?.wide ? "max-w-6xl" : "max-w-3xl";
  return (
    <main className={`mx-auto space-y-4 px-3 py-6 sm:space-y-6 sm:px-6 sm:py-10 ${width}`}>
      <SaveProblems />
      {over ? (
        <RecordScreen />
      ) : (
        <Screen key={screen} name={screen} view={view} channel={channel} />
      )}
    </main>
  );
}

function Screen({ name, view, channel }: QuestionnaireProps & { name: string }): ReactNode {
  const t = useTranslator();
  const section = view.sections.find(({ key }) => key === name);
  if (section) return <SectionScreen section={section} />;
  const extra = EXTRA_SCREENS.get(name);
  if (extra) return <Lazy title={t(extra.title)} code={extra.code} props={{}} />;
  if (name === "sections") return <SectionsScreen />;
  if (name === "excel")
    return <Lazy title={t("questionnaire.excel")} code={workbookCode} props={{ channel }} />;
  if (name === "review") return <ReviewScreen />;
  return <WelcomeScreen />;
}
