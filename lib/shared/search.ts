/** Without case or accents. */
function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Gives a test of whether some texts hold, between them, every word of the search. */
export function hasWords(search: string): (texts: readonly (string | undefined)[]) => boolean {
  const words = folded(search).split(/\s+/).filter(Boolean);
  return (texts) => {
    if (words.length === 0) return true;
    const text = folded(texts.join(" "));
    return words.every((word) => text.includes(word));
  };
}
