// saxen ships no types; these are the parts in use.
declare module "saxen" {
  type Decode = (text: string) => string;
  export class Parser {
    on(
      event: "openTag",
      handler: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): void;
    on(event: "closeTag" | "cdata", handler: (value: string) => void): void;
    on(event: "text", handler: (text: string, decode: Decode) => void): void;
    parse(xml: string): void;
  }
}
