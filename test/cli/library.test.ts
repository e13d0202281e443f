/** Runs the examples of docs/library.md against the built package, and compares what they print. */
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "./echobound.ts";

const page = readFileSync("docs/library.md", "utf8");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, "gms"))].map((match) => match[1]);

function inUsersFolder(...args) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/echobound"), "junction");
  copyFileSync("examples/paper.echobound", join(folder, "paper.echobound"));
  writeFileSync(join(folder, "examples.mjs"), blocks("js").join("\n"));
  return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
}

test("the examples print what the page says", () => {
  expect(blocks("js").length).toBeGreaterThan(3);
  const { stdout, stderr } = inUsersFolder("examples.mjs");
  expect(stderr).toBe("");
  expect(stdout.split(/\r?\n/)).toEqual(blocks("text").join("").split(/\r?\n/));
});

test("the examples agree with the package's types", () => {
  const options =
    "--noEmit --strict --allowJs --checkJs --skipLibCheck --module nodenext --target es2022 --types node";
  const typeRoots = ["--typeRoots", resolve("node_modules/@types")];
  const { status, stdout } = inUsersFolder(
    resolve("node_modules/typescript/bin/tsc"),
    ...options.split(" "),
    ...typeRoots,
    "examples.mjs",
  );
  expect([status, stdout]).toEqual([0, ""]);
});
