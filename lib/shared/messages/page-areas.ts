// The areas that pages show. Each page is given all of them, in one language.

export { default as answering } from "./answering";
export { default as calibration } from "./calibration";
export { default as comparison } from "./comparison";
export { default as errorPage } from "./error-page";
export { default as files } from "./files";
export { default as join } from "./join";
export { default as link } from "./link";
export { default as notation } from "./notation";
export { default as proposals } from "./proposals";
export { default as questionnaire } from "./questionnaire";
export { default as reveal } from "./reveal";
export { default as saving } from "./saving";
export { default as welcome } from "./welcome";
export { default as workshop } from "./workshop";
