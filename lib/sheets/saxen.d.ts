// saxen ships no types; these are the parts in use.
declare module "saxen" {
  type Decode = (text: string) => string;
  /** Lines count from 0. */
  type Context = () => { line: number };
  export class Parser {
    on(
      event: "openTag",
      handler: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: "closeTag" | "cdata", handler: (value: string) => void): void;
    on(event: "text", handler: (text: string, decode: Decode) => void): void;
    on(event: "error" | "warn", handler: (error: Error, context: Context) => void): void;
    parse(xml: string): void;
  }
}
