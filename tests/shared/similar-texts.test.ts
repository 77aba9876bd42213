import { expect, test } from "vitest";
import { similarTexts } from "@/lib/shared/similar-texts";

test.each([
  ["Seal leaks", "Leaking seal", "Shaft breaks"],
  ["Corrosión de la tubería", "TUBERIA con corrosion", "Fallo de la bomba"],
  ["Dichtung undicht", "Undichte Dichtungen", "Welle bricht"],
  ["密封圈泄漏", "密封圈发生泄漏", "轴承过热"],
  ["PLC死机", "plc 死机了", "PLC电源故障"],
])("“%s” is like “%s”, and not like “%s”", (...texts) => {
  expect(similarTexts(texts)).toEqual([[1], [0], []]);
});

test("texts without letters are like nothing", () => {
  expect(similarTexts(["?!", "…", ""])).toEqual([[], [], []]);
});

test("among 2,000 alike, each gets three, with its twin first", () => {
  const texts = Array.from({ length: 2000 }, (_, at) => `Seal number ${1000 + (at >> 1)} leaks`);
  const similar = similarTexts(texts);
  expect(similar.every((others) => others.length === 3)).toBe(true);
  expect(similar.map(([first]) => first)).toEqual(texts.map((_, at) => at ^ 1));
});
