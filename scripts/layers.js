// The project's design as rules. docs/reference/architecture.md explains them, and
// scripts/check-layers.js holds the code to them.

/**
 * A file may import from its own layer and from those below it. The longest prefix that fits a path
 * is its layer.
 */
export const LAYERS = [
  "app",
  "components/facilitator",
  "components/methods",
  "components/expert",
  "components/charts",
  "components/ui",
  "lib/cli",
  "lib/server/tasks",
  "lib/server/workflows",
  "lib/server",
  "lib/server/platform",
  "db",
  "lib/client",
  "lib/methods",
  "lib/files",
  "lib/shared",
  "lib/engine",
];

/** Imports that the order alone would allow, and the design does not. */
export const FORBIDDEN = [
  { from: "app", to: "db", reason: "only lib/server queries the database" },
  { from: "components", to: "db", reason: "components get their data as props" },
  { from: "components", to: "lib/cli", reason: "the command is not part of the web application" },
  { from: "app", to: "lib/cli", reason: "the command is not part of the web application" },
  { from: "lib/server", to: "lib/client", reason: "code for both sides belongs in lib/shared" },
  { from: "lib/server/platform", to: "lib/methods", reason: "the platform knows no method" },
  { from: "lib/client", to: "lib/methods", reason: "the expert's page knows no method" },
  { from: "components/expert", to: "lib/methods", reason: "the expert's page knows no method" },
  { from: "db", to: "lib/client", reason: "db knows only the engine's types" },
  { from: "db", to: "lib/methods", reason: "db knows only the engine's types" },
  { from: "db", to: "lib/files", reason: "db knows only the engine's types" },
  { from: "db", to: "lib/shared", reason: "db knows only the engine's types" },
];

/**
 * Code that may end up in a browser. Types aside, nothing that it imports may lead to the server's.
 */
export const BROWSER_CODE = ["components", "lib/client", "lib/methods", "lib/shared", "lib/engine"];

/** Folders, and the start of packages' names. */
export const SERVER_CODE = [
  "lib/server",
  "lib/cli",
  "db",
  "node:",
  "postgres",
  "drizzle-orm",
  "next-auth",
];

/** An expert's page is given one language as data, so its code may not lead to these. */
export const EXPERT_CODE = ["components/expert"];
export const CATALOGUE_CODE = ["lib/shared/messages", "lib/engine/language/english.ts"];

/** Each holds one folder for each family of methods, and the registry that lists them. */
export const METHOD_ROOTS = ["lib/engine/methods", "lib/methods", "components/methods"];

/** The one folder in each of those that is no family: what several families use. */
export const NOT_A_FAMILY = "shared";

/** The only files outside a family's folders that may import from them, or name a method. */
export const MAY_NAME_A_FAMILY = [
  "lib/engine/methods/methods.ts",
  "lib/methods/registry.ts",
  "components/methods/registry.ts",
  // The library exports the rule checker by name.
  "lib/engine/index.ts",
];
