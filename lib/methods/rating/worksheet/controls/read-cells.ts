// The other cells that describe a control, as people write them in a worksheet.

import type { ControlStatus } from "@/lib/engine/controls/model";

const NOTHING =
  /^([\s\p{Pd}_./?]*|0|x|no|nil|n[./ ]?a\.?|#n\/a|tb[acd]|not (applicable|required|needed)|(none|nothing|no( further| additional)? actions?)( (is |are )?(required|needed|necessary|planned|taken|recommended|identified|yet|at (this time|present)))?)\.?$/iu;

/** Whether a cell is one of the ways to write "nothing here". */
export function saysNothing(text: string): boolean {
  return NOTHING.test(text.trim());
}

const STATUS_WORDS: [ControlStatus, RegExp][] = [
  [
    "proposed",
    /^(proposed|open|new|identified|recommended|suggested|draft|decision pending|under (review|consideration))$/,
  ],
  [
    "planned",
    /^(planned|scheduled|approved|agreed|assigned|pending|to ?do|not (yet )?started|implementation pending|0 ?%)$/,
  ],
  [
    "in-progress",
    /^(in ?progress|in (work|process|hand)|wip|on ?going|under ?way|started|on track|(partly|partially) (done|completed?|implemented)|[1-9]\d? ?%( (done|completed?))?)$/,
  ],
  [
    "done",
    /^(done|completed?|closed( out)?|implemented|finished|in place|verified|resolved|[✓✔]|100 ?%( (done|completed?))?)$/,
  ],
  ["rejected", /^(rejected|cancell?ed|declined|dropped|discarded|withdrawn|abandoned|won't do)$/],
];

export function readStatus(text: string): ControlStatus | undefined {
  const words = text
    .toLowerCase()
    .replace(/’/g, "'")
    .replace(/[\s_.-]+/g, " ")
    .trim();
  return STATUS_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

const CURRENCY = /(us|[ac])?\p{Sc}|\b(usd|eur|gbp|chf|aud|cad|nok|sek|dkk|jpy|cny|inr)\b/giu;
const AMOUNT = /^(-?)([1-9]\d{0,2}([.,])\d{3}(?:\3\d{3})*|\d+)(?:[.,](\d+))?([km]?)$/;
const MULTIPLES: Record<string, number> = { "": 1, k: 1e3, m: 1e6 };

/** Such as "£12,000", "1.200,50" or "15k". Money has no third decimal, so "1.200" is 1200. */
export function readCost(text: string): number | undefined {
  const bare = text
    .replace(CURRENCY, "")
    .replace(/[\s'’]/g, "")
    .replace("−", "-")
    .toLowerCase();
  const [, sign, whole, separator, decimals, multiple = ""] = AMOUNT.exec(bare) ?? [];
  if (whole === undefined) return undefined;
  // "1.250m" may be a million and a quarter.
  if (separator === "." && multiple) return undefined;
  const amount = Number(`${sign}${whole.replace(/[.,]/g, "")}.${decimals ?? 0}`);
  return Math.round(amount * (MULTIPLES[multiple] ?? 1) * 100) / 100;
}

const NUMBERED_LINE = /^(\d{1,3})[.)](?:\s+|$)/;

/** The parts of a cell such as "1. Grease\n2. Train", by number. Undefined for any other cell. */
export function splitNumbered(text: string): Map<number, string> | undefined {
  if (!NUMBERED_LINE.test(text)) return undefined;
  const parts = new Map<number, string>();
  let number = 0;
  for (const line of text.split(/\r\n?|\n/)) {
    const [mark = "", written] = NUMBERED_LINE.exec(line) ?? [];
    // A number that is repeated, or runs backwards, still starts a part of its own.
    if (written) number = Math.max(Number(written), number + 1);
    parts.set(number, `${parts.get(number) ?? ""} ${line.slice(mark.length)}`.trim());
  }
  return parts;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
