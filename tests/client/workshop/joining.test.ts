import { expect, test } from "vitest";
import { readTypedCode } from "@/lib/client/workshop/joining";

test.each([
  "105208341",
  " 105 208 341 ",
  "105-208–341",
  "105.208.341",
  "lO5 2o8 34I",
  "10S Z0B 341",
  "１０５　２０８　３４１",
  "\u200e105\u00a0208\u00a0341",
])("reads the code %j", (typed) => {
  expect(readTypedCode(typed)).toBe("105208341");
});

test.each(["", "105 208 34", "105 208 3411", "105 208 34x"])("takes %j for no code", (typed) => {
  expect(readTypedCode(typed)).toBeNull();
});
