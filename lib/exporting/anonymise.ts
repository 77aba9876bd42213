import type { Named } from "@/lib/engine/validation/fields";

export interface People {
  facilitator: string;
  /** The whole panel, in order, so that Expert 3 is the same person in every export. One may be listed again under an earlier name. */
  experts: Named[];
}

/** Fields that hold an expert's id; that map from experts' ids; and that hold what people wrote. */
const ID_FIELDS = new Set(["expert", "a", "b"]);
const BY_EXPERT_FIELDS = new Set(["profiles", "leaveOneOut"]);
const TEXT_FIELDS = new Set([
  "title",
  "name",
  "description",
  "rationale",
  "text",
  "reason",
  "reasons",
  "note",
  "summary",
]);

/** Parts of names that single nobody out. */
const COMMON = new Set([
  "expert",
  "facilitator",
  "owner",
  "prof",
  "professor",
  "mrs",
  "miss",
  "eng",
  "ing",
  "capt",
  "captain",
  "van",
  "von",
  "der",
  "den",
  "del",
  "the",
  "and",
  "com",
  "org",
]);
const ADDRESS = /[^\s<>(),;:"']{1,64}@[^\s<>(),;:"']+\.[\p{L}]{2,}/gu;
/** From this length, a name is also caught with an ending added, as Slavic and Greek grammar do. */
const STEM_LENGTH = 5;

const escapePattern = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, "\\s+");

/** Replaces full names, the parts of names, and anything shaped like an e-mail address. */
function scrubber(aliases: readonly (readonly [name: string, alias: string])[]): (text: string) => string {
  const parts = aliases.flatMap(([name, alias]) =>
    (name.includes("@") ? [] : (name.match(/\p{L}[\p{L}\p{M}]{2,}/gu) ?? []))
      .filter((part) => !COMMON.has(part.toLowerCase()))
      .map((part) => ({ part, alias })),
  );
  const rules = [
    ...aliases
      .toSorted(([one], [other]) => other.length - one.length)
      .map(([name, alias]) => ({ pattern: escapePattern(name), alias })),
    ...parts.map(({ part, alias }) => ({
      // Only a capitalised word is taken for an inflected name: "Marks" may be, "marking" is not.
      pattern: part.length >= STEM_LENGTH ? `${escapePattern(part.slice(0, -1))}\\p{L}{1,4}` : escapePattern(part),
      alias: parts.some((other) => other.part === part && other.alias !== alias) ? "an expert" : alias,
      exact: part.toLowerCase(),
    })),
  ];
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}])(?:${rules.map((rule) => `(${rule.pattern})`).join("|")})(?![\\p{L}\\p{N}])`,
    "giu",
  );
  return (text) =>
    text.replace(ADDRESS, "[address]").replace(pattern, (found: string, ...groups: unknown[]) => {
      const rule = rules[groups.findIndex((group) => group !== undefined)];
      const ordinaryWord = rule && "exact" in rule && found.toLowerCase() !== rule.exact && !/^\p{Lu}/u.test(found);
      return rule && !ordinaryWord ? rule.alias : found;
    });
}

export interface Anonymiser {
  /** A copy of a study file, an archive or any part of one, with every expert renamed "Expert n" under the id "en". */
  <Value>(value: Value): Value;
  id(expert: string): string;
}

export function anonymiser({ facilitator, experts }: People): Anonymiser {
  const numbers = new Map([...new Set(experts.map(({ id }) => id))].map((id, position) => [id, position + 1]));
  const numberOf = (id: string): number => numbers.get(id) ?? numbers.set(id, numbers.size + 1).size;
  const scrub = scrubber([
    ...experts.map(({ id, name }) => [name, `Expert ${numberOf(id)}`] as const),
    [facilitator, "the facilitator"],
  ]);
  const id = (expert: string): string => `e${numberOf(expert)}`;

  const walk = (value: unknown, field: string): unknown => {
    if (typeof value === "string")
      return ID_FIELDS.has(field) ? id(value) : TEXT_FIELDS.has(field) ? scrub(value) : value;
    if (Array.isArray(value)) return value.map((entry) => walk(entry, field));
    if (typeof value !== "object" || value === null || value instanceof Date) return value;
    // These are keyed by the model's ids, any of which might happen to be the name of a field.
    if (BY_EXPERT_FIELDS.has(field))
      return Object.fromEntries(Object.entries(value).map(([expert, inner]) => [id(expert), inner]));
    const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, walk(inner, key)]));
    if (field !== "experts" || !("id" in value)) return copy;
    return {
      ...copy,
      id: id(String(value.id)),
      name: `Expert ${numberOf(String(value.id))}`,
      ...("email" in value && { email: null, timeZone: null }),
    };
  };
  return Object.assign(<Value>(value: Value): Value => walk(value, "") as Value, { id });
}
