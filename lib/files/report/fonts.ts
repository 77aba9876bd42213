import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { EAST_ASIAN } from "@/lib/shared/charts/letter-width";

export interface Typeface {
  family: string;
  regular: string;
  bold: string;
}

const { resolve } = createRequire(import.meta.url);

/**
 * DejaVu covers Latin, Greek and Cyrillic, which neither PDF's built-in fonts nor the screen's do.
 */
export const FONTS: Typeface = {
  family: "DejaVu Sans Condensed",
  regular: resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf"),
  bold: resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf"),
};

function notoSans(family: string, packageName: string, file: string): Typeface {
  // These packages export only their script, which lies in a folder beside the fonts.
  const folder = join(dirname(resolve(packageName)), "..", "fonts");
  return {
    family,
    regular: join(folder, `${file}-Regular.otf`),
    bold: join(folder, `${file}-Bold.otf`),
  };
}

/** It has traditional characters, kanji and kana too. */
const HAN = notoSans("Noto Sans S Chinese", "@embedpdf/fonts-sc", "NotoSansHans");
const HANGUL = notoSans("Noto Sans Korean", "@embedpdf/fonts-kr", "NotoSansKR");

/** With the compatibility ideographs, which Korean uses for a character's second reading. */
const KOREAN = /[\p{sc=Hangul}\uf900-\ufa0b]/u;

function typefaceOf(character: string): Typeface {
  if (!EAST_ASIAN.test(character)) return FONTS;
  return KOREAN.test(character) ? HANGUL : HAN;
}

export interface FontRun {
  typeface: Typeface;
  text: string;
}

/** Splits a text where it needs another typeface. */
export function fontRuns(text: string): FontRun[] {
  const runs: FontRun[] = [];
  for (const character of text) {
    const last = runs.at(-1);
    // An accent or a variation selector belongs to the character before it.
    const typeface = last && /\p{M}/u.test(character) ? last.typeface : typefaceOf(character);
    if (last?.typeface === typeface) last.text += character;
    else runs.push({ typeface, text: character });
  }
  return runs;
}
