import { Check, CloudOff, List, LoaderCircle, PencilLine, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink, useScreen } from "@/components/expert/state/use-screen";
import { buttonClass } from "@/components/ui/button";
import { Meter } from "@/components/ui/meter";
import { Badge, type Tone } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import type { Outbox } from "@/lib/client/outbox/outbox";
import { sum } from "@/lib/engine/core/vector";
import { sectionTitle } from "@/lib/engine/localised/labels";
import { minutesNeeded } from "@/lib/engine/questions/progress";
import type { Translator } from "@/lib/shared/i18n/translator";
import { LanguageSwitch } from "./language-switch";
import { timeNeeded } from "./time-needed";

type Status = [tone: Tone, icon: typeof Check | null, text: string];

function saveStatus(
  { store, storage, refusal, failures, version }: Outbox,
  submission: Outbox["submission"],
  answered: number,
  t: Translator,
): Status {
  if (!storage) return ["plain", null, t("saving.nothingSaved")];
  // Until the outbox has read this device's storage, answers may be waiting there.
  if (version === 0) return ["plain", LoaderCircle, t("questionnaire.loading")];
  const { unsent, drafts } = store.localWork();
  if (unsent.length === 0) {
    if (submission) return ["good", Check, t("questionnaire.submitted")];
    if (drafts.length > 0)
      return ["plain", PencilLine, t("saving.unfinished", { count: drafts.length })];
    return answered > 0
      ? ["good", Check, t("saving.saved")]
      : ["plain", null, t("saving.automatic")];
  }
  if (refusal || submission || unsent.some(({ trouble }) => trouble))
    return ["bad", TriangleAlert, t("saving.notSent", { count: unsent.length })];
  if (failures > 0) return ["warn", CloudOff, t("saving.offline", { count: unsent.length })];
  return ["plain", LoaderCircle, t("saving.saving")];
}

interface TopBarProps {
  hasLanguages: boolean;
  /** In a workshop there is no progress to show, and votes are saved even after submitting. */
  workshop?: { warning?: string };
}

/** Always in view: how far the expert is, and whether their answers have reached the server. */
export function TopBar({ hasLanguages, workshop }: TopBarProps): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { view, store } = outbox;
  // Far down a long page, this is all that says which item is being rated.
  const screen = useScreen();
  const section = view.sections.find(({ key }) => key === screen);
  const progress = view.sections.map((each) => store.progress(each));
  const answered = sum(progress.map((part) => part.answered));
  const required = sum(progress.map((part) => part.required));
  const minutes = minutesNeeded(view.sections, store.entry);
  const answering = !workshop && required > 0 && !outbox.submission && !outbox.refusal;
  const [tone, Icon, text] = saveStatus(outbox, workshop ? null : outbox.submission, answered, t);
  const unsent = store.unsent().length;
  let warning = workshop?.warning;
  if (outbox.failures > 0 && unsent > 0)
    warning = outbox.storage?.working
      ? t("saving.carryOn")
      : t("saving.keepOpen", { count: unsent });

  return (
    <header className="sticky top-0 z-20 bg-surface print:hidden">
      <div className="mx-auto flex min-h-14 max-w-3xl items-center gap-2 px-3 sm:px-6">
        <div className="min-w-0 flex-1">
          <p className="truncate font-semibold text-sm">
            {answering && section ? sectionTitle(section, t) : view.title}
          </p>
          {answering && (
            <p className="truncate text-muted text-xs">
              {minutes > 0
                ? t("questionnaire.progressLeft", {
                    answered,
                    required,
                    time: timeNeeded(minutes, t, "short"),
                  })
                : t("questionnaire.progress", { answered, required })}
            </p>
          )}
        </div>
        <div role="status" aria-label={t("saving.status")}>
          <Badge tone={tone}>
            {Icon && <Icon className="size-3.5" />}
            {text}
          </Badge>
        </div>
        {hasLanguages && (
          <div className="-mx-2">
            <LanguageSwitch />
          </div>
        )}
        {answering && (
          <a href={screenLink("sections")} className={buttonClass("quiet", "-mr-2")}>
            <List />
            <span className="max-sm:sr-only">{t("questionnaire.allSections")}</span>
          </a>
        )}
      </div>
      <Meter share={required > 0 && !workshop ? answered / required : 0} className="h-1" />
      {warning && (
        <p className="bg-warn-soft px-3 py-1.5 text-center text-warn text-xs">{warning}</p>
      )}
    </header>
  );
}
