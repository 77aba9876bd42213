import type { Report } from "./blocks";

interface EastAsianStyle {
  font: string;
  language: string;
}

/**
 * Word takes one font for all East Asian text, and breaks its lines by its language. Chinese,
 * Japanese and Korean share characters, so it is told by kana or Hangul. Office has these fonts.
 */
export function eastAsianStyle({ title, purpose, chapters }: Report): EastAsianStyle {
  const text = JSON.stringify([title, purpose, chapters]);
  const countOf = (script: RegExp): number => text.match(script)?.length ?? 0;
  const kana = countOf(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu);
  const hangul = countOf(/\p{sc=Hangul}/gu);
  const han = countOf(/\p{sc=Han}/gu);
  if (hangul > kana + han) return { font: "Malgun Gothic", language: "ko-KR" };
  // Technical Japanese can be mostly kanji, and a Chinese report may quote a Japanese name.
  if (10 * kana > han) return { font: "Yu Gothic", language: "ja-JP" };
  return { font: "Microsoft YaHei", language: "zh-CN" };
}
