import { useState } from "react";
import { useAction } from "@/components/ui/use-action";
import { useWarnOnLeaving } from "@/components/ui/use-warn-on-leaving";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { TranslationChange } from "@/lib/shared/forms/translation";
import type { TextRow } from "@/lib/shared/translation-rows";

export type SaveTranslations = (changes: TranslationChange[]) => Promise<Outcome>;

interface Drafts {
  /** What has been typed or pasted and not saved, by its original. */
  drafts: ReadonlyMap<string, TranslationChange>;
  busy: boolean;
  error: string | undefined;
  change: (texts: ReadonlyMap<string, string>) => void;
  discard: () => void;
  send: () => void;
}

export function useDrafts(rows: readonly TextRow[], save: SaveTranslations): Drafts {
  const [drafts, setDrafts] = useState<Drafts["drafts"]>(new Map());
  const { busy, error, dismiss, run } = useAction();
  const isPending = drafts.size > 0;
  useWarnOnLeaving(isPending);

  const change: Drafts["change"] = (texts) =>
    setDrafts((before) => {
      const after = new Map(before);
      for (const { original, text: stored } of rows) {
        const text = texts.get(original);
        if (text === undefined) continue;
        const { seen } = before.get(original) ?? { seen: stored };
        if (text === stored && !busy) after.delete(original);
        else after.set(original, { original, text, seen });
      }
      return after;
    });

  /** What was typed while the save was on its way stays, and now replaces what was sent. */
  const keepUnsent = (current: Drafts["drafts"]): Drafts["drafts"] => {
    const unsent = new Map<string, TranslationChange>();
    for (const [original, draft] of current) {
      const sent = drafts.get(original);
      if (sent !== draft) unsent.set(original, { ...draft, seen: sent?.text.trim() ?? draft.seen });
    }
    return unsent;
  };

  /** After a conflict has been shown, saving again replaces the other person's. */
  const overrule = (current: Drafts["drafts"]): Drafts["drafts"] =>
    new Map([...current].map(([original, { text }]) => [original, { original, text }]));

  const send = (): void => {
    if (!isPending) return;
    run(async () => {
      const outcome = await save([...drafts.values()]);
      if (outcome.ok) setDrafts(keepUnsent);
      else if (outcome.conflict) setDrafts(overrule);
      return outcome;
    });
  };

  const discard = (): void => {
    setDrafts(new Map());
    dismiss();
  };
  return { drafts, busy, error, change, discard, send };
}
