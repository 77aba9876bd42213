import { expect, test } from "vitest";
import { findLayerFaults } from "../../scripts/layer-rules.js";

/** Files by path, each with what it imports. A "type " before a path imports only types. */
function faultsIn(files) {
  const toImport = (target) => {
    const [, type = "", path] = /^(type )?(.*)$/.exec(target);
    return `import ${type}{\n  a,\n} from "${path.includes("/") ? `@/${path}` : path}";\n`;
  };
  const sources = Object.entries(files).map(([path, targets]) => [
    `${path}.ts`,
    typeof targets === "string" ? targets : targets.map(toImport).join(""),
  ]);
  return findLayerFaults(new Map(sources));
}

test("imports that run down the layers pass, as do a component's types from the server", () => {
  const files = {
    "app/page": ["components/ui/card", "lib/server/studies/queries"],
    "components/ui/card": ["type lib/server/studies/queries"],
    "lib/server/studies/queries": ["db/client", "lib/methods/registry"],
    "lib/methods/registry": ["lib/methods/rating/index"],
    "lib/methods/rating/index": ["lib/engine/methods/rating/model"],
    "lib/engine/methods/rating/model": 'export const method = "mamdani";',
    "db/client": ["postgres"],
  };
  expect(faultsIn(files)).toEqual([]);
});

test.each([
  ["a file in no layer", { "lib/misc/a": [] }, "is in no layer"],
  ["an import upwards", { "lib/engine/a": ["type lib/shared/b"], "lib/shared/b": [] }, "above it"],
  ["a page that queries", { "app/page": ["db/client"], "db/client": [] }, "only lib/server"],
  [
    "a circle of types",
    { "lib/engine/a": ["type lib/engine/b"], "lib/engine/b": ["type lib/engine/a"] },
    "A circle through lib/engine/a.ts, lib/engine/b.ts",
  ],
  [
    "a circle of folders whose files form none",
    {
      "lib/server/x/a": ["lib/server/y/b"],
      "lib/server/x/c": [],
      "lib/server/y/b": [],
      "lib/server/y/deep/d": ["lib/server/x/c"],
    },
    "A circle through lib/server/x, lib/server/y",
  ],
  [
    "server code that a component reaches through another file",
    { "components/ui/a": ["lib/files/b"], "lib/files/b": ["node:fs"] },
    "components/ui/a.ts may run in a browser",
  ],
  [
    "a catalogue that an expert's page reaches",
    { "components/expert/a": ["lib/shared/messages/b"], "lib/shared/messages/b": [] },
    "must load one language alone",
  ],
  [
    "server code that a component loads later",
    { "components/ui/a": 'await import("@/lib/server/x/b");', "lib/server/x/b": [] },
    "may run in a browser",
  ],
  [
    "an import from a family's folder",
    { "lib/cli/a": ["lib/methods/network/b"], "lib/methods/network/b": [] },
    "Ask the registry",
  ],
  ["a method's name", { "lib/cli/a": 'if (method === "fault-tree") stop();' }, "names a method"],
])("%s is a fault", (_, files, message) => {
  expect(faultsIn(files)).toEqual([expect.stringContaining(message)]);
});
