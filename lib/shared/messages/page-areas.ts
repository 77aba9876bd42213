// The areas that pages show. Each page is given all of them, in one language.

export { default as link } from "./link";
export { default as notation } from "./notation";
export { default as proposals } from "./proposals";
export { default as reveal } from "./reveal";
