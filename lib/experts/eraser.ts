import type { ExpertRow } from "@/db/schema";
import type { Model } from "@/lib/engine/methods/methods";
import { scrubber } from "@/lib/exporting/scrub";
import { nextExpertNumber } from "./keys";

export interface Eraser {
  /** A copy of anything that a study stores, without the expert's personal details. */
  <Value>(value: Value): Value;
  text(words: string): string;
  /** What the expert is called from now on, and their id in study files. */
  alias: string;
  key: string;
}

const TEXT_FIELDS = new Set(["rationale", "text", "reason", "reasons", "note"]);
const ID_FIELDS = new Set(["expert", "a", "b", "pooledFrom"]);
const BY_EXPERT_FIELDS = new Set(["experts", "byExpert", "profiles"]);
/** What experts were asked must stay as it was; `if` and `inputs` are keyed by its ids. */
const UNTOUCHED = new Set(["model", "seeds", "if", "inputs"]);

export function eraser(expert: ExpertRow, formerNames: string[], panel: readonly ExpertRow[], model: Model): Eraser {
  const others = panel.filter(({ id }) => id !== expert.id).map(({ name }) => name);
  // An imported study may have made the id from the name.
  const key = /^e\d+$/.test(expert.key) ? expert.key : `e${nextExpertNumber(panel.map((member) => member.key))}`;
  let alias = `Anonymous ${key.slice(1)}`;
  while (others.includes(alias)) alias += "+";
  // This cannot be undone, so a part of the name stays where it is also a colleague's, or a word of the model.
  const modelNames = [...JSON.stringify(model).matchAll(/"name":("(?:[^"\\]|\\.)*")/g)].map(([, name]): string =>
    JSON.parse(name ?? '""'),
  );
  const names = [expert.name, ...formerNames, ...(expert.email ? [expert.email] : [])];
  const text = scrubber(
    names.map((name) => ({ name, alias })),
    [...others, ...modelNames, alias],
    { sparing: true },
  );
  const rekey = (id: string): string => (id === expert.key ? key : id);

  const walk = (value: unknown, field: string): unknown => {
    if (typeof value === "string")
      return ID_FIELDS.has(field) ? rekey(value) : TEXT_FIELDS.has(field) && value ? text(value) : value;
    if (typeof value !== "object" || value === null || UNTOUCHED.has(field)) return value;
    if (Array.isArray(value))
      return value.map((entry) =>
        field === "experts" && entry.id === expert.key
          ? { ...entry, id: key, name: alias }
          : walk(entry, field === "experts" ? "" : field),
      );
    const byExpert = BY_EXPERT_FIELDS.has(field);
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) =>
        byExpert ? [rekey(name), inner] : [name, walk(inner, field === "items" || field === "groups" ? "" : name)],
      ),
    );
  };
  return Object.assign(<Value>(value: Value): Value => walk(value, "") as Value, { text, alias, key });
}
