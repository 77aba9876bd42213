// The areas that only the server words, such as mail. No page is given them.

export { default as asking } from "./asking";
export { default as refusals } from "./refusals";
