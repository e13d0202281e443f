/** Files are held here as a virus scanner holds them on Windows: the calls on them fail for a while. */
import * as fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { EXAMPLES } from "../../../../src-core/scenario/project/examples.ts";
import { writeOutput } from "../../../../src-main/cli/output.ts";
import { documentOf } from "../../../../src-main/projects/document.ts";
import { readProjectBytes, writeWhole } from "../../../../src-main/projects/files.ts";
import { Recovery } from "../../../../src-main/projects/recovery.ts";
import { scratchFolder } from "../../../cli/echobound.ts";

const { faults, failing } = vi.hoisted(() => {
  /** The codes that the next calls of each function fail with. */
  const faults = new Map<string, string[]>();
  const failing = (module, ...names: string[]) => {
    const wrap =
      (name) =>
      (...args) => {
        const code = faults.get(name)?.shift();
        if (code) throw Object.assign(new Error(code), { code, syscall: name });
        return module[name](...args);
      };
    return { ...module, ...Object.fromEntries(names.map((name) => [name, wrap(name)])) };
  };
  return { faults, failing };
});
vi.mock("node:fs", async (original) => failing(await original(), "renameSync", "readFileSync"));
vi.mock("node:fs/promises", async (original) => failing(await original(), "rename", "rm"));
afterEach(() => faults.clear());

const hold = (...calls: string[]) => calls.forEach((call) => faults.set(call, ["EPERM", "EBUSY", "EPERM"]));

function oldFile() {
  const folder = scratchFolder();
  const path = join(folder, "file");
  fs.writeFileSync(path, "old");
  const contents = () => fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), "utf8"));
  return { path, contents };
}

const writeOut = (out: string) => writeOutput({ out, inputs: [] }, async () => "new");

test.each([
  ["a save", "rename", (path) => writeWhole(path, "new")],
  ["--out", "renameSync", writeOut],
])("%s waits for a held file", async (_, call, write) => {
  const { path, contents } = oldFile();
  hold(call);
  await write(path);
  expect([contents(), faults.get(call)]).toEqual([["new"], []]);
});

test("opening a project waits for it", () => {
  const { path } = oldFile();
  hold("readFileSync");
  expect(String(readProjectBytes(path))).toBe("old");
});

test("the recovery copy is set aside, written, read and removed though it is held", async () => {
  const { path, contents } = oldFile();
  const recovery = new Recovery(path);
  const document = documentOf(EXAMPLES[0].project);
  hold("renameSync", "rename", "rm");
  expect(recovery.read()).toHaveProperty("setAsideAt");
  await recovery.keep(document);
  hold("readFileSync");
  expect(recovery.read()).toEqual({ document });
  await recovery.keep(null);
  expect([contents(), [...faults.values()].flat()]).toEqual([["old"], []]);
});

test("a file that stays held is left whole, and the results of --out are kept", async () => {
  const { path, contents } = oldFile();
  for (const call of ["rename", "renameSync"]) faults.set(call, Array(100).fill("EBUSY"));
  await expect(writeWhole(path, "new")).rejects.toThrow("open in another program");
  expect(contents()).toEqual(["old"]);
  const { message } = await writeOut(path).catch((error) => error);
  expect(fs.readFileSync(/The results are in (.*)\.$/.exec(message)[1], "utf8")).toBe("new");
  expect(contents().sort()).toEqual(["new", "old"]);
});

test("any other fault is reported without a second try", async () => {
  faults.set("rename", ["ENOSPC"]);
  await expect(writeWhole(oldFile().path, "new")).rejects.toThrow("The disk is full");
});
