// A due date as people write it in a worksheet.

import { dayText } from "@/lib/methods/shared/register/status";

export type DayOrder = "day-first" | "month-first";

export interface Due {
  /** As YYYY-MM-DD. */
  day: string;
  /** Only a month, a quarter or a year was written, and this is its last day. */
  isPeriod: boolean;
}

const MONTHS = [
  "january",
  "february",
  "march",
  "april",
  "may",
  "june",
  "july",
  "august",
  "september",
  "october",
  "november",
  "december",
];
const MAX_DATE_LENGTH = 60;
const MIN_YEAR = 1950;
const MAX_YEAR = 2199;
/** Day 0 of a spreadsheet's dates. A date cell that has lost its format shows the count of days. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;

const IN_FIGURES = /^(\d{1,2}) (\d{1,2}) (\d{4}|\d{2})$/;

/** Such as "30 jun 2027": without a time, a weekday, small words and punctuation. */
function plainDate(text: string): string {
  if (text.length > MAX_DATE_LENGTH) return "";
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[t ]\d{1,2}:\d{2}[\d:.]*( ?[ap]m)? ?(z|utc|[+-]\d{2}:?\d{2})?$/, "")
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b/, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b|\b(by|end|of|due)\b/g, "")
    .replace(/(?<=\d)(?=[a-z])|(?<=[a-z]{3})(?=\d)|[\s.,/'‐-―年月日-]+/g, " ")
    .replace(/\s+/g, " ")
    .trim();
}

/** From 1 to 12, or 0 for any other word. */
function monthOf(word = ""): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

/** Without a day, the last of the month. */
function dueOn(writtenYear: number, month: number, day?: number): Due | undefined {
  const year = writtenYear < 100 ? 2000 + writtenYear : writtenYear;
  if (year < MIN_YEAR || year > MAX_YEAR || month < 1 || month > 12) return undefined;
  const last = new Date(Date.UTC(year, month, 0)).getUTCDate();
  if (day !== undefined && (day < 1 || day > last)) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day ?? last));
  return { day: date.toISOString().slice(0, 10), isPeriod: day === undefined };
}

type DateForm = [pattern: RegExp, read: (parts: string[]) => Due | undefined];

/** "May-27" is not among these, since it may be a day or a year. */
const FORMS: DateForm[] = [
  [/^(\d{4}) (\d{1,2}) (\d{1,2})$/, ([y, m, d]) => dueOn(Number(y), Number(m), Number(d))],
  [/^(\d{4})(\d{2})(\d{2})$/, ([y, m, d]) => dueOn(Number(y), Number(m), Number(d))],
  [/^(\d{1,2}) ([a-z]+) (\d{4}|\d{2})$/, ([d, m, y]) => dueOn(Number(y), monthOf(m), Number(d))],
  [/^([a-z]+) (\d{1,2}) (\d{4}|\d{2})$/, ([m, d, y]) => dueOn(Number(y), monthOf(m), Number(d))],
  [/^([a-z]+) (\d{4})$/, ([m, y]) => dueOn(Number(y), monthOf(m))],
  [/^(\d{1,2}) (\d{4})$/, ([m, y]) => dueOn(Number(y), Number(m))],
  [/^(\d{4}) (\d{1,2})$/, ([y, m]) => dueOn(Number(y), Number(m))],
  [/^q([1-4]) (\d{4}|\d{2})$/, ([q, y]) => dueOn(Number(y), 3 * Number(q))],
  [/^(\d{4}) q([1-4])$/, ([y, q]) => dueOn(Number(y), 3 * Number(q))],
  [/^(\d{4})$/, ([y]) => dueOn(Number(y), 12)],
  [
    /^([45]\d{4})$/,
    ([days]) => {
      const date = new Date(SERIAL_EPOCH + Number(days) * DAY_MS);
      return dueOn(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
    },
  ],
];

/** `order` settles only a date that could be read both ways. */
export function readDue(text: string, order: DayOrder = "day-first"): Due | undefined {
  const plain = plainDate(text);
  const [, first, second, year] = IN_FIGURES.exec(plain) ?? [];
  if (year !== undefined) {
    const dayFirst = dueOn(Number(year), Number(second), Number(first));
    const monthFirst = dueOn(Number(year), Number(first), Number(second));
    return order === "day-first" ? (dayFirst ?? monthFirst) : (monthFirst ?? dayFirst);
  }
  for (const [pattern, read] of FORMS) {
    const match = pattern.exec(plain);
    if (match) return read(match.slice(1));
  }
  return undefined;
}

export function isAmbiguous(text: string): boolean {
  return readDue(text, "day-first")?.day !== readDue(text, "month-first")?.day;
}

/** The order that a date such as 30/06/2027 gives away. */
function orderShownBy(text: string): DayOrder | undefined {
  const [, first, second] = IN_FIGURES.exec(plainDate(text)) ?? [];
  if (!readDue(text)) return undefined;
  if (Number(first) > 12) return "day-first";
  return Number(second) > 12 ? "month-first" : undefined;
}

export interface SettledOrder {
  order: DayOrder;
  /** What was assumed. Absent where every date reads only one way. */
  note?: string;
}

/** One order for a whole column: as most of its dates show, or its heading says, or day first. */
export function settleOrder(heading: string, texts: readonly string[]): SettledOrder {
  const dayFirst = texts.filter((text) => orderShownBy(text) === "day-first");
  const monthFirst = texts.filter((text) => orderShownBy(text) === "month-first");
  const lead = monthFirst.length - dayFirst.length;
  const isMonthFirst = lead === 0 ? /\bmm?\W?dd?\W?yy/i.test(heading) : lead > 0;
  const order = isMonthFirst ? "month-first" : "day-first";
  const doubtful = texts.find(isAmbiguous);
  if (doubtful === undefined) return { order };

  const [witness] = isMonthFirst ? monthFirst : dayFirst;
  const [contrary] = isMonthFirst ? dayFirst : monthFirst;
  const reason = witness ? `, like “${witness}”` : "";
  const sentences = [
    `Dates under “${heading}” are read ${order.replace("-", " ")}${reason}, so “${doubtful}” is ${dayText(readDue(doubtful, order)?.day ?? "")}.`,
  ];
  if (contrary) sentences.push(`“${contrary}” is written the other way round, so check them.`);
  else if (!witness) sentences.push("If that is wrong, write them year first, as in 2027-06-30.");
  return { order, note: sentences.join(" ") };
}
