import clsx from "clsx";
import { Check, CloudOff, LoaderCircle, PencilLine, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { keepPresentAnswers, useOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { unsentIn, type VoteStatus, voteStatus } from "@/lib/client/workshop/vote-status";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { MessageKey } from "@/lib/shared/i18n/translator";
import { type PhoneView, POLL_MS } from "@/lib/shared/workshop-protocol";

/** The server's count follows a save by up to one poll. */
const COUNT_DELAY_MS = POLL_MS * 1.5;

const LOOKS: Record<VoteStatus, { message: MessageKey; Icon: typeof Check; colours: string }> = {
  trouble: { message: "workshop.trouble", Icon: TriangleAlert, colours: "bg-bad-soft text-bad" },
  kept: { message: "workshop.kept", Icon: CloudOff, colours: "bg-warn-soft text-warn" },
  sending: { message: "workshop.sending", Icon: LoaderCircle, colours: "bg-surface" },
  unfinished: { message: "workshop.unfinished", Icon: PencilLine, colours: "bg-surface" },
  incomplete: { message: "workshop.left", Icon: PencilLine, colours: "bg-surface" },
  unconfirmed: { message: "workshop.unconfirmed", Icon: PencilLine, colours: "bg-surface" },
  in: { message: "workshop.in", Icon: Check, colours: "bg-good-soft text-good" },
};

/** True while `isSaving` is, and for a moment after. */
function useJustSaved(isSaving: boolean): boolean {
  const [wasSaving, setWasSaving] = useState(false);
  useEffect(() => {
    if (isSaving) return setWasSaving(true);
    const timer = setTimeout(() => setWasSaving(false), COUNT_DELAY_MS);
    return () => clearTimeout(timer);
  }, [isSaving]);
  return isSaving || wasSaving;
}

interface VoteBarProps {
  view: PhoneView;
  section: Section;
  isOffline: boolean;
  isConfirming: boolean;
  onConfirm: () => void;
}

/** Always in view during a vote: whether the expert's is in, and how many others are. */
export function VoteBar({
  view: { answered, tally },
  section,
  isOffline,
  isConfirming,
  onConfirm,
}: VoteBarProps): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const justSaved = useJustSaved(unsentIn(outbox, section).length > 0);
  const isAwaited = isConfirming || justSaved;
  const status = voteStatus(outbox, section, { answered, isAwaited, isOffline });
  const { message, Icon, colours } = LOOKS[status];
  const progress = outbox.store.progress(section);
  const left = progress.required - progress.answered;
  const confirm = (): void => {
    if (section.supposing) outbox.change((store) => keepPresentAnswers(store, section));
    onConfirm();
  };

  return (
    <div
      className={clsx(
        "sticky bottom-0 z-10 -mx-3 flex min-h-14 items-center gap-2 border-t px-3 py-1 text-sm",
        "sm:mx-0 sm:rounded-t-xl sm:border-x sm:px-4",
        colours,
      )}
    >
      <Icon className="size-4 shrink-0" />
      <p role="status" aria-label={t("workshop.yourVote")} className="flex-1 font-medium">
        {t(message, { count: left })}
      </p>
      {status === "in" && tally && (
        <p className="text-right">{t("workshop.tally", { ...tally })}</p>
      )}
      {status === "unconfirmed" && (
        <Button look="primary" onClick={confirm}>
          {t(left > 0 ? "answering.noChange" : "workshop.confirm")}
        </Button>
      )}
    </div>
  );
}
