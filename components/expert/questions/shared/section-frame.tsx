import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { AttachmentLinks } from "@/components/ui/attachment-links";
import { buttonClass } from "@/components/ui/button";
import { ItemTexts } from "@/components/ui/item-texts";
import { LinkedText } from "@/components/ui/linked-text";
import type { ItemText } from "@/lib/engine/items/columns";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";
import { count } from "@/lib/shared/text";
import { hasChanges, KeepAndGoOn, NoChange, Supposition } from "./supposition";

/**
 * A section's heading above its questions, and the way on below them: to the next section, unless
 * `onward` is given.
 */
export function SectionFrame({
  section,
  reference,
  texts,
  onward,
  children,
}: {
  section: Section;
  reference?: string;
  texts?: readonly ItemText[];
  onward?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { view, store } = useOutbox();
  const position = view.sections.indexOf(section);
  const previous = view.sections[position - 1];
  const next = view.sections[position + 1];
  const { required, answered } = store.progress(section);
  const above = section.trail.slice(0, -1).map(({ name }) => name);
  // The item's own first, then those of the items that hold it.
  const attachments = section.trail
    .toReversed()
    .flatMap(({ id }) => view.attachments.filter(({ item }) => item === id));
  const { supposing } = section;
  const nextLink = screenLink(next?.key ?? "review");
  const nextLabel = next ? "Next" : "Review and submit";
  const wayOn = supposing ? (
    <KeepAndGoOn section={section} href={nextLink}>
      {hasChanges(store, section) ? nextLabel : CONTROL_WORDING.noChange}
    </KeepAndGoOn>
  ) : (
    <a href={nextLink} className={buttonClass("primary", "max-sm:flex-1 sm:px-8")}>
      {nextLabel}
      <ArrowRight />
    </a>
  );
  return (
    <>
      <div className="space-y-1 px-1">
        <p className="hint">
          {[`Section ${position + 1} of ${view.sections.length}`, above.join(" › "), reference]
            .filter(Boolean)
            .join(" · ")}
        </p>
        <h1 className="title">{section.title}</h1>
        {section.description && (
          <p className="whitespace-pre-line">
            <LinkedText text={section.description} />
          </p>
        )}
        <ItemTexts title={section.title} texts={texts} />
        <AttachmentLinks attachments={attachments} />
      </div>
      {supposing && (
        <>
          <Supposition control={supposing} />
          <NoChange section={section} href={nextLink} />
        </>
      )}
      {children}
      <p className="hint min-h-5 px-1">
        {answered < required &&
          !supposing &&
          `${count(required - answered, "question")} left here. You can come back to ${required - answered === 1 ? "it" : "them"}.`}
      </p>
      <nav aria-label="Sections" className="flex justify-between gap-2">
        <a href={screenLink(previous?.key ?? "")} className={buttonClass()}>
          <ArrowLeft />
          Back
        </a>
        {onward || wayOn}
      </nav>
    </>
  );
}
