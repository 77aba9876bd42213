import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import type { Unsent } from "@/lib/client/outbox/storage";
import type { Entry } from "@/lib/engine/questions/progress";
import { countQuestions, DownloadUnsent } from "./download-unsent";
import { useHasWording } from "./wording";

/**
 * What needs the expert's decision. It floats under the top bar, so it is seen wherever they have
 * scrolled to.
 */
export function SaveProblems(): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const { store } = outbox;
  const troubled = store
    .unsent()
    .filter(({ trouble, isVote }) => trouble && !outbox.refusal && (isVote || !outbox.submission));
  const [first] = troubled;
  return (
    <>
      {first && (
        <div className="sticky top-17 z-10 rounded-xl shadow-lg print:hidden">
          {first.trouble?.kind === "conflict" ? (
            <Conflict change={first} other={first.trouble.current} more={troubled.length - 1} />
          ) : (
            <Rejected changes={troubled.filter(({ trouble }) => trouble?.kind === "invalid")} />
          )}
        </div>
      )}
      {countQuestions(store.stranded) > 0 && (
        <Notice tone="warn" title={t("saving.strandedTitle")}>
          <p>{t("saving.strandedText")}</p>
          <div className="flex flex-wrap gap-2">
            <DownloadUnsent work={store.stranded} />
            <Button onClick={() => outbox.change(() => store.discardStranded())}>
              {t("saving.discardThem")}
            </Button>
          </div>
        </Notice>
      )}
    </>
  );
}

function Conflict({
  change,
  other,
  more,
}: {
  change: Unsent;
  other: Entry;
  more: number;
}): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const hasWording = useHasWording();
  // The expert cannot choose between answers that they cannot read. Both are kept meanwhile.
  if (!hasWording) return null;
  const describe = ({ answer, rationale }: Entry): string =>
    [
      outbox.store.describe(change.question, answer),
      rationale && t("questionnaire.quoted", { text: rationale }),
    ]
      .filter(Boolean)
      .join(" · ") || t("saving.nothing");
  return (
    <Notice tone="warn" urgent title={t("saving.conflictTitle")}>
      <p className="font-medium">{change.label}</p>
      <p className="line-clamp-3">{t("saving.other", { words: describe(other) })}</p>
      <p className="line-clamp-3">
        {t.rich("saving.thisOne", {
          time: () => <LocalTime at={new Date(change.madeAt).toISOString()} />,
          words: describe(change),
        })}
      </p>
      <div className="flex flex-wrap items-center gap-2">
        <Button onClick={() => outbox.change((store) => store.withdraw(change))}>
          {t("saving.keepOther")}
        </Button>
        <Button onClick={() => outbox.change((store) => store.insist(change))}>
          {t("saving.keepThis")}
        </Button>
        {more > 0 && <span>{t("saving.moreToSettle", { more })}</span>}
      </div>
    </Notice>
  );
}

function Rejected({ changes }: { changes: Unsent[] }): ReactNode {
  const t = useTranslator();
  const outbox = useOutbox();
  const [{ label, trouble } = { label: "", trouble: undefined }] = changes;
  return (
    <Notice tone="bad" urgent title={t("saving.rejectedTitle", { count: changes.length })}>
      <p>
        {t("saving.rejectedText", {
          label,
          cause: trouble?.kind === "invalid" ? trouble.message : "",
        })}
      </p>
      <div className="flex flex-wrap gap-2">
        <DownloadUnsent work={{ unsent: changes, drafts: [] }} />
        <Button
          onClick={() =>
            outbox.change((store) => {
              for (const change of changes) store.withdraw(change);
            })
          }
        >
          {t("saving.discard")}
        </Button>
      </div>
    </Notice>
  );
}
