import { readFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pngSize } from "@/lib/files/report/image-size";
import { readLogo } from "@/lib/files/report/logo";
import { root } from "../support/fixtures";

const JPEG = readFileSync(`${root}tests/fixtures/logo.jpg`);
const pngOf = (width, height, fill = "teal") =>
  new Resvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="${fill}"/></svg>`,
    { font: { loadSystemFonts: false } },
  )
    .render()
    .asPng();
const PNG = pngOf(60, 20);

function patched(content, change) {
  const copy = Buffer.from(content);
  change(copy);
  return copy;
}

test.each([
  ["a small PNG", PNG, { width: 60, height: 20 }],
  ["a progressive JPEG", JPEG, { width: 240, height: 80 }],
  ["a wide PNG", pngOf(3_600, 400), { width: 900, height: 100 }],
  ["a thin PNG", pngOf(1, 4_000), { width: 1, height: 300 }],
])("%s is stored as a PNG that fits", (_, content, size) => {
  expect(pngSize(readLogo(content).png)).toEqual(size);
});

test("nothing but the pixels is kept", () => {
  const { png } = readLogo(Buffer.concat([PNG, Buffer.from("<script>made up</script>")]));
  expect(png).toEqual(readLogo(PNG).png);
});

const manyScans = Buffer.from("\xff\xda".repeat(100), "latin1");

test.each([
  ["an empty file", Buffer.alloc(0), "PNG or JPEG"],
  ["SVG", Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), "PNG or JPEG"],
  ["a PDF", Buffer.from("%PDF-1.7 %%EOF"), "PNG or JPEG"],
  ["half a PNG", PNG.subarray(0, 60), "not a whole picture"],
  ["too many bytes", Buffer.concat([PNG, Buffer.alloc(1e6)]), "too large"],
  ["too many pixels", patched(PNG, (png) => png.writeUInt32BE(60_000, 16)), "60000 by 20 pixels"],
  ["no pixels", patched(PNG, (png) => png.writeUInt32BE(0, 16)), "damaged"],
  ["damaged pixels", patched(PNG, (png) => png.fill(7, 45, 70)), "damaged"],
  ["a clear picture", pngOf(60, 20, "none"), "blank"],
  ["a JPEG with no picture", Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 2, 0xff, 0xd9]), "damaged"],
  ["a JPEG of endless scans", Buffer.concat([JPEG, manyScans]), "damaged"],
])("%s is refused", (_, content, message) => {
  expect(readLogo(content)).toEqual({ ok: false, message: expect.stringContaining(message) });
});

test("a file with any bytes changed is refused, or becomes a PNG that fits", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(PNG, JPEG), edits, (content, changes) => {
      const reading = readLogo(
        patched(content, (copy) => {
          for (const [at, byte] of changes) copy[at % copy.length] = byte;
        }),
      );
      return reading.ok ? pngSize(reading.png).width <= 900 : reading.message.includes("JPEG");
    }),
    { numRuns: 200 },
  );
});
