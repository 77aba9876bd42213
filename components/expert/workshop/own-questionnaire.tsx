"use client";

import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { Questionnaire, type WorkshopSlot } from "@/components/expert/questionnaire/questionnaire";
import { PlainPage } from "@/components/ui/plain-page";
import { useTranslator } from "@/components/ui/translator";
import { LazyCode } from "@/lib/client/lazy-code";
import type { Channel } from "@/lib/client/outbox/transport";
import { onWake } from "@/lib/client/workshop/pause";
import type { ExpertView } from "@/lib/shared/expert-protocol";
import { IDLE_POLL_MS, WORKSHOP_ROUTES } from "@/lib/shared/workshop-protocol";

// This is all that the first page knows of workshops. Keep it small.

const code = new LazyCode(async () => (await import("./workshop")).Workshop);

function useWorkshop(token: string, atLoad: string | undefined): WorkshopSlot {
  const t = useTranslator();
  const [id, setId] = useState(atLoad);
  const [isShown, setShown] = useState(Boolean(id));
  const [isRefused, onRefusal] = useState(false);
  useEffect(() => {
    if (isRefused) return;
    const check = (): void => {
      if (document.hidden) return;
      fetch(WORKSHOP_ROUTES.phone, { headers: { Authorization: `Bearer ${token}` } })
        .then((response) => response.json())
        .then(({ workshop }) => workshop && setId(workshop.id))
        .catch(() => {});
    };
    const listening = new AbortController();
    const timer = setInterval(check, IDLE_POLL_MS);
    onWake(check, listening.signal);
    return () => {
      listening.abort();
      clearInterval(timer);
    };
  }, [token, isRefused]);
  useEffect(() => {
    if (id) code.start();
  }, [id]);
  const Workshop = useSyncExternalStore(
    code.subscribe,
    () => code.value,
    () => undefined,
  );
  const hasFailed = useSyncExternalStore(
    code.subscribe,
    () => code.failed,
    () => false,
  );
  useEffect(() => {
    // Without the workshop's code, the expert can still answer on their own.
    if (hasFailed) setShown(false);
  }, [hasFailed]);

  if (Workshop && id) {
    const screen = <Workshop key={id} id={id} token={token} isShown={isShown} onShow={setShown} />;
    return { screen, isShown, onRefusal };
  }
  if (!isShown) return { screen: null, isShown, onRefusal };
  const screen = <PlainPage title={t("workshop.name")}>{t("workshop.connecting")}</PlainPage>;
  return { screen, isShown, onRefusal };
}

interface OwnQuestionnaireProps {
  view: ExpertView;
  channel: Required<Channel>;
  banner?: ReactNode;
}

/** What an expert's own link opens. Unlike paper entry and the preview, it watches for a workshop. */
export function OwnQuestionnaire(props: OwnQuestionnaireProps): ReactNode {
  const workshop = useWorkshop(props.channel.token, props.view.workshop);
  return <Questionnaire {...props} workshop={workshop} />;
}
