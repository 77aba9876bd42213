export interface Alias {
  name: string;
  alias: string;
}

/** Parts of names and addresses that single nobody out. */
const COMMON = new Set(
  "expert facilitator owner prof professor dr mr ms mrs miss eng ing capt captain van von der den del de la le du da di al el of the and com org info mail office admin team safety".split(
    " ",
  ),
);
const ADDRESS = /[^\s<>(),;:"']{1,64}@[^\s<>(),;:"']+\.[\p{L}]{2,}/gu;
/** From this length, a name is also caught with an ending added, as Slavic and Greek grammar do. */
const STEM_LENGTH = 5;
/** Letters that lose their stroke when typed without accents, though Unicode does not take them apart. */
const STROKED = ["lł", "oø", "dđ"];

const bare = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Matches decomposed text with or without its accents, and words however they are joined. */
function loosePattern(text: string): string {
  const letter = (character: string): string => {
    if (character === " ") return "[\\s._-]*";
    const kin = [...STROKED, "'’"].find((pair) => pair.includes(character));
    return `${kin ? `[${kin}]` : character.replace(/[.*+?^${}()|[\]\\]/, "\\$&")}\\p{M}*`;
  };
  return [...bare(text).replace(/\s+/g, " ")].map(letter).join("");
}

function partsOf(name: string): string[] {
  const words = bare(name).replace(/@.*/, "");
  const parts = [...(words.match(/\p{L}['’]\p{L}+/gu) ?? []), ...(words.match(/\p{L}{2,}/gu) ?? [])];
  return parts.filter((part) => !COMMON.has(part));
}

/**
 * Replaces full names, the parts of names, and anything shaped like an e-mail address. A part that is one of the
 * `everyday` words, such as the surname Low beside a scale with that term, goes only with the rest of its name.
 * `sparing` is for text with no other copy: it leaves other people's addresses, and any part in small letters.
 */
export function scrubber(
  aliases: readonly Alias[],
  everyday: readonly string[],
  { sparing = false } = {},
): (text: string) => string {
  const kept = new Set(everyday.flatMap(partsOf));
  const owners = new Map<string, string>();
  for (const { name, alias } of aliases) {
    for (const part of partsOf(name).filter((word) => !kept.has(word)))
      owners.set(part, (owners.get(part) ?? alias) === alias ? alias : "an expert");
  }
  const rules = [
    ...aliases
      .filter(({ name }) => !name.includes("@"))
      .toSorted((one, other) => other.name.length - one.name.length)
      // "Expert 1" must not match the start of "Expert 10".
      .map(({ name, alias }) => ({
        pattern: loosePattern(name) + (/\d$/.test(name) ? "(?!\\d)" : ""),
        alias,
        part: "",
      })),
    ...[...owners].map(([part, alias]) => ({
      pattern:
        part.length >= STEM_LENGTH ? `${loosePattern(part.slice(0, -1))}(?:\\p{L}\\p{M}*){1,4}` : loosePattern(part),
      alias,
      part,
    })),
  ];
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{M}])(?:${rules.map((rule) => `(${rule.pattern})`).join("|")})(?![\\p{L}\\p{M}])`,
    "giu",
  );
  const replace = (found: string, ...groups: unknown[]): string => {
    const rule = rules[groups.findIndex((group) => group !== undefined)];
    // An inflected or very short name counts only with its capital: "Marks" may be one, "marking" is not.
    const doubtful = rule?.part && (bare(found) !== rule.part || rule.part.length < 3);
    // Not "has no capital", which is true of every name in a script without them.
    const spared = sparing && rule?.part && /^\p{Ll}/u.test(found);
    return !rule || spared || (doubtful && !/^\p{Lu}/u.test(found)) ? found : rule.alias;
  };
  const addresses = new Set(aliases.map(({ name }) => name.toLowerCase()));
  const hide = (address: string): string => (!sparing || addresses.has(address.toLowerCase()) ? "[address]" : address);
  return (text) => {
    const decomposed = text.normalize("NFD");
    const scrubbed = text.replace(ADDRESS, hide).normalize("NFD").replace(pattern, replace);
    return scrubbed === decomposed ? text : scrubbed.normalize("NFC");
  };
}
