import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Settings } from "../../../../src-main/app/settings.ts";
import { safeFileName, writeWhole } from "../../../../src-main/projects/files.ts";
import { scratchFolder } from "../../../cli/echobound.ts";

const FILES_MODULE = new URL("../../../../src-main/projects/files.ts", import.meta.url).href;

function oldFile() {
  const folder = scratchFolder();
  const path = join(folder, "a.echobound");
  fs.writeFileSync(path, "old");
  return { folder, path };
}

/** Writes 1 MB in a process of its own, which can be given limits and another user. */
function writeElsewhere(path, { shell = "true", before = "" }) {
  const script = `const { writeWhole } = await import(${JSON.stringify(FILES_MODULE)}); ${before};
    await writeWhole(${JSON.stringify(path)}, "x".repeat(1e6)).catch((error) => console.log(error.message));`;
  const node = [process.execPath, "--import", "tsx", "--input-type=module", "-e", script];
  const env = { ...process.env, TSX_DISABLE_CACHE: "1" };
  return spawnSync("sh", ["-c", `${shell} && exec "$@"`, "sh", ...node], { encoding: "utf8", env }).stdout;
}

describe.runIf(process.platform !== "win32")("writing a file whole", () => {
  test("running out of room half-way leaves the old file, and no draft", () => {
    const { folder, path } = oldFile();
    expect(writeElsewhere(path, { shell: "ulimit -f 100" })).toMatch(/could not be written.*larger than/);
    expect([fs.readFileSync(path, "utf8"), fs.readdirSync(folder)]).toEqual(["old", ["a.echobound"]]);
  });

  test.each([
    ["folder", 0o555, 0o666],
    ["file", 0o777, 0o444],
  ])("a read-only %s is refused with the reason", (_, folderMode, fileMode) => {
    const { folder, path } = oldFile();
    fs.chmodSync(path, fileMode);
    fs.chmodSync(folder, folderMode);
    const message = writeElsewhere(path, { before: "if (process.getuid() === 0) process.setuid(65534)" });
    fs.chmodSync(folder, 0o700);
    expect(message).toMatch(/read-only/);
    expect(fs.readFileSync(path, "utf8")).toBe("old");
  });

  test("a symbolic link stays a link, and the file keeps its mode", async () => {
    const { folder, path } = oldFile();
    fs.chmodSync(path, 0o640);
    fs.symlinkSync(path, join(folder, "link"));
    await writeWhole(join(folder, "link"), "new");
    expect(fs.lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
    expect([fs.readFileSync(path, "utf8"), fs.statSync(path).mode & 0o777]).toEqual(["new", 0o640]);
  });
});

test.each([
  ["Высотомер σ₀.echobound", "Высотомер σ₀.echobound"],
  ["../Ku/Ka: <13.6>?.csv", "Ku Ka 13.6.csv"],
  ["***.pdf", "Untitled.pdf"],
  [`${"я".repeat(300)}.svg`, `${"я".repeat(60)}.svg`],
])("the file for %j is named %j", (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});

test("damaged settings fall back field by field", () => {
  const { path } = oldFile();
  expect(new Settings(path).values).toEqual({ window: null, recentPaths: [], lastPath: null });
  fs.writeFileSync(path, JSON.stringify({ window: { width: -5 }, recentPaths: ["a"] }));
  expect(new Settings(path).values).toEqual({ window: null, recentPaths: ["a"], lastPath: null });
});
