import type { Named } from "@/lib/engine/validation/fields";
import { scrubber } from "./scrub";

export interface People {
  facilitator: string;
  /** The whole panel, in order, so that Expert 3 is the same person in every export. One may be listed again under an earlier name. */
  experts: Named[];
  /** Addresses and earlier names; without an id, of someone who has left the panel. */
  otherNames: { id?: string; name: string }[];
  /** The names of the scales and their terms. */
  everyday: string[];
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

/** Maps keyed by the model's ids, any of which might happen to be the name of a field: to ids, and to what people wrote. */
const ID_MAPS = new Set(["if", "evidence", "matrix"]);
const TEXT_MAPS = new Set(["phrases", "stateNames"]);
/** Lists of what has an id that was made from its name. */
const PARTS = new Set(["items", "events", "gates", "nodes"]);
/** A shorter id could as well be a word of the file format, which must not change. */
const SHORTEST_TELLING_ID = 5;

export interface Anonymiser {
  /** A copy of a study file, an archive or any part of one, with every expert renamed "Expert n" under the id "en". */
  <Value>(value: Value): Value;
  id(expert: string): string;
  /** A copy in which only the ids of the items met so far are changed, where they were made from a name. */
  itemIds<Value>(value: Value): Value;
}

export function anonymiser({ facilitator, experts, otherNames, everyday }: People): Anonymiser {
  const numbers = new Map([...new Set(experts.map(({ id }) => id))].map((id, position) => [id, position + 1]));
  const numberOf = (id: string): number => numbers.get(id) ?? numbers.set(id, numbers.size + 1).size;
  const aliases = [...experts, ...otherNames].map(({ id, name }) => ({
    name,
    alias: id ? `Expert ${numberOf(id)}` : "a former expert",
  }));
  const scrub = scrubber([...aliases, { name: facilitator, alias: "the facilitator" }], everyday);
  const newIds = new Map<string, string>();
  const id = (expert: string): string => `e${numberOf(expert)}`;

  const walk = (value: unknown, field: string): unknown => {
    if (typeof value === "string")
      return ID_FIELDS.has(field) ? id(value) : TEXT_FIELDS.has(field) ? scrub(value) : value;
    if (Array.isArray(value)) return value.map((entry) => walk(entry, field));
    if (typeof value !== "object" || value === null || value instanceof Date) return value;
    if (ID_MAPS.has(field)) return value;
    if (TEXT_MAPS.has(field))
      return Object.fromEntries(Object.entries(value).map(([state, text]) => [state, walk(text, "text")]));
    if (BY_EXPERT_FIELDS.has(field))
      return Object.fromEntries(Object.entries(value).map(([expert, inner]) => [id(expert), inner]));
    const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, walk(inner, key)]));
    if (PARTS.has(field) && "id" in value && typeof value.id === "string" && !newIds.has(value.id)) {
      // An id outlives the name that it was made from, so it is judged by itself.
      const words = value.id.replace(/\b\p{Ll}/gu, (letter) => letter.toUpperCase());
      if (scrub(words) !== words && value.id.length >= SHORTEST_TELLING_ID)
        newIds.set(value.id, `unnamed_${newIds.size + 1}`);
    }
    if (field !== "experts" || !("id" in value)) return copy;
    return {
      ...copy,
      id: id(String(value.id)),
      name: `Expert ${numberOf(String(value.id))}`,
      ...("email" in value && { email: null, timeZone: null }),
    };
  };
  const rekey = (key: string): string =>
    key
      .split("/")
      .map((part) => newIds.get(part) ?? part)
      .join("/");
  const renumber = (value: unknown, field: string): unknown => {
    if (typeof value === "string") return TEXT_FIELDS.has(field) ? value : rekey(value);
    if (Array.isArray(value)) return value.map((entry) => renumber(entry, field));
    if (typeof value !== "object" || value === null || value instanceof Date) return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [rekey(key), renumber(inner, key)]));
  };
  const itemIds = <Value>(value: Value): Value => (newIds.size > 0 ? (renumber(value, "") as Value) : value);
  return Object.assign(<Value>(value: Value): Value => itemIds(walk(value, "") as Value), { id, itemIds });
}
