import { expect, test } from "vitest";
import { scrubber } from "@/lib/exporting/scrub";

// Made-up names, built from words for an assessor.
const NAMES = ["Prüfer Żółty", "Ki Xu", "Auditor Low", "O'Rater", "Κριτής", "second.opinion7@example.org", "Expert 1"];
const scrub = scrubber(
  NAMES.map((name, at) => ({ name, alias: `#${at + 1}` })),
  ["Very low"],
);

test.each([
  ["Prüfer Żółty, prufer, Zolty and Żółtego", "#1, #1, #1 and #1"],
  ["Prüfer".normalize("NFD"), "#1"],
  ["PrüferŻółty wrote Żółty2024.pdf", "#1 wrote #12024.pdf"],
  ["Ki and Xu, not ki or Kiln", "#2 and #2, not ki or Kiln"],
  ["Auditor Low says it is low", "#3 says it is low"],
  ["O’Rater and ΚΡΙΤΗΣ", "#4 and #5"],
  ["second.opinion7, or someone@example.com", "#6.#67, or [address]"],
  ["Expert 1 and Expert 10, an expert café", "#7 and Expert 10, an expert café"],
])("%s", (text, scrubbed) => {
  expect(scrub(text)).toBe(scrubbed);
});

test("erasing spares ordinary words and other people's addresses", () => {
  const names = ["Will Rate", "w.rate@example.org"].map((name) => ({ name, alias: "#1" }));
  const erase = scrubber(names, [], { sparing: true });
  expect(erase("Will, or will rate (W.Rate@example.org), says it will leak at this rate; ask port@example.com")).toBe(
    "#1, or #1 ([address]), says it will leak at this rate; ask port@example.com",
  );
});

test("erasing reaches the parts of a name in a script without capitals", () => {
  const erase = scrubber([{ name: "בודק ראשון", alias: "#1" }], [], { sparing: true });
  expect(erase("ask בודק")).toBe("ask #1");
});
