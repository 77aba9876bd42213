/** Chinese, Japanese and Korean characters, with their punctuation. Each is about one em wide. */
export const EAST_ASIAN =
  /[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;

/** An allowance for a text's width, from that of an average letter and of a full-width one. */
export function estimateWidth(words: string, letter: number, em: number): number {
  const all = [...words];
  const wide = all.filter((character) => EAST_ASIAN.test(character)).length;
  return (all.length - wide) * letter + wide * em;
}
