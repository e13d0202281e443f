import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND_LINE } from "../../build/paths.ts";

// Using `z` itself as a value, as in `const { optional } = z`, brings all of zod into every start of the program.
test("zod is tree-shaken: its translations are not in the command line", () => {
  const folder = dirname(COMMAND_LINE);
  const chunks = readdirSync(folder).filter((name) => name.endsWith(".js"));
  const chunksWith = (text) =>
    chunks.filter((name) => readFileSync(join(folder, name), "utf8").includes(text));
  expect(chunksWith("$ZodError")).not.toEqual([]);
  expect(chunksWith("Ungültige Eingabe")).toEqual([]);
});
