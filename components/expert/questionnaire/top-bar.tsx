import { Check, CloudOff, List, LoaderCircle, PencilLine, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink, useScreen } from "@/components/expert/state/use-screen";
import { buttonClass } from "@/components/ui/button";
import { Meter } from "@/components/ui/meter";
import { Badge, type Tone } from "@/components/ui/notice";
import type { Outbox } from "@/lib/client/outbox/outbox";
import { sum } from "@/lib/engine/core/vector";
import { minutesNeeded } from "@/lib/engine/questions/progress";
import { sectionTitle } from "@/lib/engine/questions/questionnaire";
import { count, duration } from "@/lib/shared/text";

type Status = [tone: Tone, icon: typeof Check | null, text: string];

function saveStatus(
  { store, storage, refusal, submission, failures, version }: Outbox,
  answered: number,
): Status {
  if (!storage) return ["plain", null, "Nothing is saved"];
  // Until the outbox has read this device's storage, answers may be waiting there.
  if (version === 0) return ["plain", LoaderCircle, "Loading…"];
  const { unsent, drafts } = store.localWork();
  if (unsent.length === 0) {
    if (submission) return ["good", Check, "Submitted"];
    if (drafts.length > 0) return ["plain", PencilLine, `${drafts.length} unfinished`];
    return answered > 0 ? ["good", Check, "Saved"] : ["plain", null, "Saves as you go"];
  }
  if (refusal || submission || unsent.some(({ trouble }) => trouble))
    return ["bad", TriangleAlert, `${unsent.length} not sent`];
  if (failures > 0) return ["warn", CloudOff, `Offline: ${unsent.length} waiting`];
  return ["plain", LoaderCircle, "Saving…"];
}

/** Always in view: how far the expert is, and whether their answers have reached the server. */
export function TopBar(): ReactNode {
  const outbox = useOutbox();
  const { view, store } = outbox;
  // Far down a long page, this is all that says which item is being rated.
  const screen = useScreen();
  const section = view.sections.find(({ key }) => key === screen);
  const progress = view.sections.map((each) => store.progress(each));
  const answered = sum(progress.map((part) => part.answered));
  const required = sum(progress.map((part) => part.required));
  const minutes = minutesNeeded(view.sections, store.entry);
  const answering = required > 0 && !outbox.submission && !outbox.refusal;
  const [tone, Icon, text] = saveStatus(outbox, answered);

  return (
    <header className="sticky top-0 z-20 bg-surface print:hidden">
      <div className="mx-auto flex min-h-14 max-w-3xl items-center gap-2 px-3 sm:px-6">
        <div className="min-w-0 flex-1">
          <p className="truncate font-semibold text-sm">
            {answering && section ? sectionTitle(section) : view.title}
          </p>
          {answering && (
            <p className="truncate text-muted text-xs">
              {answered} of {required}
              {minutes > 0
                ? ` · about ${minutes < 90 ? `${minutes} min` : duration(minutes)} left`
                : " answered"}
            </p>
          )}
        </div>
        <div role="status" aria-label="Saving">
          <Badge tone={tone}>
            {Icon && <Icon className="size-3.5" />}
            {text}
          </Badge>
        </div>
        {answering && (
          <a href={screenLink("sections")} className={buttonClass("quiet", "-mr-2")}>
            <List />
            <span className="max-sm:sr-only">All sections</span>
          </a>
        )}
      </div>
      <Meter share={required > 0 ? answered / required : 0} className="h-1" />
      {outbox.failures > 0 && store.unsent().length > 0 && (
        <p className="bg-warn-soft px-3 py-1.5 text-center text-warn text-xs">
          {outbox.storage?.working
            ? "No connection. Carry on: your answers are kept on this device, and go when it returns."
            : `No connection, and this browser stores nothing. Keep this page open, or ${count(store.unsent().length, "answer")} will be lost.`}
        </p>
      )}
    </header>
  );
}
