import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { COMMAND_LINE } from "../../build/paths.ts";
import { echobound, scratchFolder } from "./echobound.ts";

// Using `z` itself as a value, as in `const { optional } = z`, brings all of zod into every start of the program.
test("zod is tree-shaken: its translations are not in the command line", () => {
  const folder = dirname(COMMAND_LINE);
  const chunks = readdirSync(folder).filter((name) => name.endsWith(".js"));
  const chunksWith = (text) =>
    chunks.filter((name) => readFileSync(join(folder, name), "utf8").includes(text));
  expect(chunksWith("$ZodError")).not.toEqual([]);
  expect(chunksWith("Ungültige Eingabe")).toEqual([]);
});

test.each([
  ["missing", (path) => rmSync(path)],
  ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 5000))],
])("with its bytecode %s, the command line gives the same answer", (_, spoil) => {
  const folder = scratchFolder();
  cpSync(dirname(COMMAND_LINE), folder, { recursive: true });
  const bytecode = readdirSync(folder).filter((name) => name.endsWith(".bytecode"));
  expect(bytecode).not.toEqual([]);
  for (const name of bytecode) spoil(join(folder, name));
  const args = ["run", "examples/paper.echobound", "--format", "json"];
  const spoilt = spawnSync(process.execPath, [join(folder, "echobound.js"), ...args], { encoding: "utf8" });
  expect(spoilt).toMatchObject({ ...echobound(...args), status: 0, stderr: "" });
});
