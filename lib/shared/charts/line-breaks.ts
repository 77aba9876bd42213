// Chinese and Japanese have no spaces, so a line may end between any two of their characters, except
// before a closing mark or after an opening one.

const UNSPACED = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}、。，：；！？）」』】》]";
const CLOSING = "[\\s\\p{Pe}\\p{Pf}\\p{M}、。，：；！？ー々,.:;!?]";
const OPENING = "[\\p{Ps}\\p{Pi}]";

/** Matches, with no width, where a line may end in text that has no spaces. */
export const UNSPACED_BREAK = new RegExp(
  `(?:(?<=${UNSPACED})|(?=${UNSPACED}))(?<!${OPENING})(?!${CLOSING})`,
  "u",
);
