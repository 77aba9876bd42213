import type { Change, SavedEntry } from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";

/** A change that the server has not yet confirmed. */
export interface Unsent extends Change {
  round: string;
  /**
   * The question and the answer in words, so that a download makes sense even when the link is
   * dead.
   */
  label: string;
  words: string;
  madeAt: number;
  /** It may have reached the server, so whatever replaces it must say so. */
  attempted: boolean;
  /** Made in a workshop's vote, which the server takes even from an expert who has submitted. */
  isVote?: boolean;
  trouble?: { kind: "conflict"; current: SavedEntry } | { kind: "invalid"; message: string };
}

/** Typing that is not a valid answer yet. It stays in this browser. */
export interface Draft {
  round: string;
  question: string;
  label: string;
  words: string;
  /** The form's fields; absent where it was typed into the grid, and `words` is the cell's text. */
  fields?: Record<string, unknown>;
}

export interface LocalWork {
  unsent: Unsent[];
  drafts: Draft[];
}

/**
 * One expert's unconfirmed work in localStorage. Each change has a key of its own, so tabs never
 * overwrite each other. Keys hold the expert's id, not their link, so the work also survives a link
 * being replaced.
 */
export class BrowserStorage {
  /** False once the browser has refused to store something. */
  working = true;
  private readonly prefix: string;

  constructor(key: string) {
    this.prefix = `credence:1:${key}:`;
  }

  load(): LocalWork {
    const unsent = this.readAll<Unsent>("unsent:").filter(({ replaces }) =>
      Array.isArray(replaces),
    );
    return {
      unsent: unsent.sort((one, other) => one.madeAt - other.madeAt),
      drafts: this.readAll<Draft>("draft:"),
    };
  }

  saveUnsent(change: Unsent): void {
    this.write(`unsent:${change.revision}`, change);
  }

  dropUnsent({ revision }: Unsent): void {
    this.write(`unsent:${revision}`, undefined);
  }

  /** Another tab may have sent it, or have had it confirmed and dropped it. */
  mayHaveBeenSent({ revision, attempted }: Unsent): boolean {
    return attempted || this.read<Unsent>(`${this.prefix}unsent:${revision}`)?.attempted !== false;
  }

  holds({ revision }: Unsent): boolean {
    return this.read(`${this.prefix}unsent:${revision}`) !== undefined;
  }

  saveDraft(draft: Draft): void {
    this.write(`draft:${draft.round}:${draft.question}`, draft);
  }

  dropDraft({ round, question }: Draft): void {
    this.write(`draft:${round}:${question}`, undefined);
  }

  private write(key: string, value: object | undefined): void {
    try {
      if (value) localStorage.setItem(this.prefix + key, JSON.stringify(value));
      else localStorage.removeItem(this.prefix + key);
    } catch {
      this.working = false;
    }
  }

  private read<T>(key: string): T | undefined {
    try {
      return JSON.parse(localStorage.getItem(key) ?? "") ?? undefined;
    } catch {
      return undefined;
    }
  }

  private readAll<T>(kind: string): T[] {
    try {
      return Object.keys(localStorage).flatMap((key) =>
        key.startsWith(this.prefix + kind) ? (this.read<T>(key) ?? []) : [],
      );
    } catch {
      this.working = false;
      return [];
    }
  }
}

/** The part of a link's token that names the expert. */
export function storageKeyOf(token: string): string {
  return token.slice(0, 32);
}

/** Unconfirmed work as text that an expert can keep, or mail to the facilitator. */
export function localWorkAsText({ unsent, drafts }: LocalWork, t: Translator): string {
  const blocks = [
    ...unsent.map(({ label, words, rationale }) => [
      label,
      words,
      rationale && t("saving.reason", { rationale }),
    ]),
    ...drafts.map(({ label, words }) => [label, t("questionnaire.unfinishedTyping", { words })]),
  ];
  const body = blocks.map((lines) => lines.filter(Boolean).join("\n  "));
  return `${[t("saving.fileTitle"), ...body].join("\n\n")}\n`;
}
