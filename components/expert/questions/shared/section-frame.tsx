import clsx from "clsx";
import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { useIsVoting } from "@/components/expert/state/voting-context";
import { AttachmentLinks } from "@/components/ui/attachment-links";
import { buttonClass } from "@/components/ui/button";
import { ItemTexts } from "@/components/ui/item-texts";
import { LinkedText } from "@/components/ui/linked-text";
import { useTranslator } from "@/components/ui/translator";
import type { ItemText } from "@/lib/engine/items/columns";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { SkipButton } from "./skip-button";
import { hasChanges, KeepAndGoOn, NoChange, Supposition } from "./supposition";

/**
 * A section's heading above its questions, and the way on below them: to the next section, unless
 * `onward` is given. In a workshop only the facilitator leads to another section.
 */
export function SectionFrame({
  section,
  reference,
  texts,
  onward,
  isCompact,
  children,
}: {
  section: Section;
  reference?: string;
  texts?: readonly ItemText[];
  onward?: ReactNode;
  /** Spends little of a phone's screen, and keeps the way on in view. */
  isCompact?: boolean;
  children: ReactNode;
}): ReactNode {
  const t = useTranslator();
  const { view, store } = useOutbox();
  const isVoting = useIsVoting();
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
  const nextLabel = next ? t("answering.next") : t("answering.review");
  const skip = isCompact && (
    <SkipButton look="quiet" sections={[section]}>
      {t("answering.notMyField")}
    </SkipButton>
  );
  const wayOn = supposing ? (
    <KeepAndGoOn section={section} href={nextLink}>
      {hasChanges(store, section) ? nextLabel : t("answering.noChange")}
    </KeepAndGoOn>
  ) : (
    <a href={nextLink} className={buttonClass("primary", "max-sm:flex-1 sm:px-8")}>
      {nextLabel}
      <ArrowRight />
    </a>
  );
  return (
    <div
      className={clsx(
        isCompact ? "space-y-1.5 max-sm:first:-mt-4.5 sm:space-y-4" : "space-y-4 sm:space-y-6",
        isCompact && !isVoting && "max-sm:-mb-6",
      )}
    >
      <div className={clsx("px-1", isCompact ? "sm:space-y-1" : "space-y-1")}>
        <p className={clsx("hint", isCompact && "max-sm:text-xs")}>
          {[
            !isVoting &&
              t("answering.sectionOf", { number: position + 1, count: view.sections.length }),
            above.join(" › "),
            reference,
          ]
            .filter(Boolean)
            .join(" · ")}
        </p>
        <h1 className={clsx("title", isCompact && "max-sm:text-lg max-sm:leading-6")}>
          {section.title}
        </h1>
        {section.description && (
          <p className={clsx("whitespace-pre-line", isCompact && "max-sm:text-sm")}>
            <LinkedText text={section.description} />
          </p>
        )}
        <div className="empty:hidden max-sm:*:text-xs">
          <ItemTexts title={section.title} texts={texts} />
        </div>
        <AttachmentLinks attachments={attachments} />
      </div>
      {supposing && (
        <>
          <Supposition control={supposing} />
          <NoChange section={section} href={isVoting ? undefined : nextLink} />
        </>
      )}
      {children}
      {!isCompact && !isVoting && (
        <p className="hint min-h-5 px-1">
          {answered < required && !supposing && t("answering.left", { count: required - answered })}
        </p>
      )}
      {isVoting ? (
        <div className="flex justify-between gap-2">
          {skip}
          {onward}
        </div>
      ) : (
        <nav
          aria-label={t("answering.sections")}
          className={clsx(
            "flex justify-between gap-2",
            isCompact && "sticky bottom-0 z-10 -mx-3 bg-page px-3 py-1 sm:py-3",
          )}
        >
          <a href={screenLink(previous?.key ?? "")} className={buttonClass()}>
            <ArrowLeft />
            <span className={clsx(isCompact && "max-sm:sr-only")}>{t("answering.back")}</span>
          </a>
          {skip}
          {onward || wayOn}
        </nav>
      )}
    </div>
  );
}
