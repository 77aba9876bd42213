const MIN_SIMILARITY = 0.5;
const MAX_SUGGESTIONS = 3;

/** Scripts that are written without spaces, or whose words are a character or two long. */
const DENSE = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}";
const RUNS = new RegExp(`([${DENSE}]+)|(?:(?![${DENSE}])[\\p{L}\\p{N}])+`, "gu");

function slices(characters: string[], length: number): string[] {
  return characters
    .slice(length - 1)
    .map((_, start) => characters.slice(start, start + length).join(""));
}

/** Short runs of characters, which survive another word order, another ending and a slip. */
function fragmentsOf(text: string): Set<string> {
  const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").normalize("NFC").toLowerCase();
  return new Set(
    [...plain.matchAll(RUNS)].flatMap(([run, dense]) =>
      dense ? [...run, ...slices([...run], 2)] : slices([...` ${run} `], 3),
    ),
  );
}

/**
 * For each of the first `count` texts, the positions of the few others that are most like it, by
 * Dice's coefficient. An index of fragments spares comparing texts that share none.
 */
export function similarTexts(texts: readonly string[], count = texts.length): number[][] {
  const fragments = texts.map(fragmentsOf);
  const sizes = fragments.map(({ size }) => size);
  const holders = new Map<string, number[]>();
  for (const [position, own] of fragments.entries()) {
    for (const fragment of own) {
      const known = holders.get(fragment);
      if (known) known.push(position);
      else holders.set(fragment, [position]);
    }
  }
  const shared = new Uint32Array(texts.length);
  return fragments.slice(0, count).map((own, position) => {
    shared.fill(0);
    for (const fragment of own) {
      for (const other of holders.get(fragment) ?? []) shared[other] = (shared[other] ?? 0) + 1;
    }
    const best: { other: number; score: number }[] = [];
    for (let other = 0; other < texts.length; other++) {
      const score = (2 * (shared[other] ?? 0)) / (own.size + (sizes[other] ?? 0) || 1);
      if (other === position || score < MIN_SIMILARITY) continue;
      if (score <= (best[MAX_SUGGESTIONS - 1]?.score ?? 0)) continue;
      best.push({ other, score });
      best.sort((one, next) => next.score - one.score).splice(MAX_SUGGESTIONS);
    }
    return best.map(({ other }) => other);
  });
}
