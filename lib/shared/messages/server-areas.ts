// The areas that only the server words, such as mail. No page is given them.

export { default as asking } from "./asking";
export { default as mail } from "./mail";
export { default as refusals } from "./refusals";
export { default as workbook } from "./workbook";
