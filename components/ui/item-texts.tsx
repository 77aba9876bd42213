"use client";

import clsx from "clsx";
import { type ReactNode, useState } from "react";
import type { ItemText } from "@/lib/engine/items/columns";
import { LinkedText } from "./linked-text";
import { useTranslator } from "./translator";

/** While folded. Three texts of two lines leave the question in view on a phone. */
const MAX_FOLDED_TEXTS = 3;
const MAX_FOLDED_LENGTH = 80;

function isLong({ heading, text }: ItemText): boolean {
  return heading.length + text.length > MAX_FOLDED_LENGTH || text.trim().includes("\n");
}

interface ItemTextsProps {
  /** The item's label, which may end with its cause already. */
  title: string;
  texts?: readonly ItemText[];
  small?: boolean;
}

/** An item's texts from the worksheet. Many or long ones are folded. */
export function ItemTexts({ title, texts = [], small }: ItemTextsProps): ReactNode {
  const t = useTranslator();
  const [isOpen, setOpen] = useState(false);
  const rest = texts.filter(({ role, text }) => role !== "cause" || !title.endsWith(`: ${text}`));
  if (rest.length === 0) return null;
  const canFold = rest.length > MAX_FOLDED_TEXTS || rest.some(isLong);
  return (
    <div className={small ? "text-xs" : "text-sm"}>
      <ul className="space-y-0.5">
        {(isOpen ? rest : rest.slice(0, MAX_FOLDED_TEXTS)).map((entry) => (
          <li
            key={entry.column}
            className={clsx(
              isOpen && "whitespace-pre-line",
              !isOpen && isLong(entry) && "line-clamp-2",
            )}
          >
            <span className="text-muted">{entry.heading}:</span> <LinkedText text={entry.text} />
          </li>
        ))}
      </ul>
      {canFold && (
        <button
          type="button"
          className={clsx("font-medium text-accent", small ? "min-h-6" : "min-h-8")}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {t.rich(isOpen ? "questionnaire.showLess" : "questionnaire.showAll", { title })}
        </button>
      )}
    </div>
  );
}
