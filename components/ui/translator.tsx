"use client";

import { createContext, createElement, Fragment, type ReactNode, use, useMemo } from "react";
import {
  createTranslator,
  type MessageKey,
  type Messages,
  type TagHandler,
  type Translator,
} from "@/lib/shared/i18n/translator";

type RichValues = Record<string, string | number | ((children: ReactNode) => ReactNode)>;

export interface RichTranslator extends Translator {
  /** The message with its tags as elements. Values stay text, whatever they hold. */
  rich: (key: MessageKey, values?: RichValues) => ReactNode;
}

const STANDARD_TAGS: RichValues = {
  mark: (children) => <bdi className="font-semibold">{children}</bdi>,
  unseen: (children) => <span className="sr-only">{children}</span>,
  b: (children) => <strong className="font-semibold">{children}</strong>,
};

/** As separate arguments, the pieces need no keys. */
function together(parts: ReactNode[]): ReactNode {
  return createElement(Fragment, null, ...parts);
}

function createRichTranslator(messages: Messages): RichTranslator {
  const t = createTranslator(messages);
  const rich = (key: MessageKey, values?: RichValues): ReactNode => {
    const handlers: Record<string, string | number | TagHandler<ReactNode>> = {};
    for (const [name, value] of Object.entries({ ...STANDARD_TAGS, ...values })) {
      handlers[name] = typeof value === "function" ? (parts) => value(together(parts)) : value;
    }
    return together(t.parts(key, handlers));
  };
  return Object.assign(t, { rich });
}

const TranslatorContext = createContext<RichTranslator | null>(null);

export function MessagesProvider({
  messages,
  children,
}: {
  messages: Messages;
  children: ReactNode;
}): ReactNode {
  const translator = useMemo(() => createRichTranslator(messages), [messages]);
  return <TranslatorContext value={translator}>{children}</TranslatorContext>;
}

/** In the reader's language on an expert's page, and in English on a facilitator's. */
export function useTranslator(): RichTranslator {
  const translator = use(TranslatorContext);
  if (!translator) throw new Error("This belongs inside a MessagesProvider.");
  return translator;
}
