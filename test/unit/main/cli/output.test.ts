import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { InputError } from "../../../../src-core/text/input-error.ts";
import { streamOutput, writeOutput } from "../../../../src-main/cli/output.ts";
import { withProgress } from "../../../../src-main/cli/progress.ts";

let folder: string;
let old: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "echobound-"));
  old = join(folder, "old.csv");
  fs.writeFileSync(old, "old", { mode: 0o600 });
});

afterEach(() => {
  fs.rmSync(folder, { recursive: true });
  vi.useRealTimers();
});

test("a failure half way leaves the earlier file whole, and nothing else", async () => {
  const failing = streamOutput({ out: old, inputs: [] }, async (write) => {
    await write("half");
    throw new Error("stopped");
  });
  await expect(failing).rejects.toThrow("stopped");
  expect(fs.readdirSync(folder)).toEqual(["old.csv"]);
  expect(fs.readFileSync(old, "utf8")).toBe("old");
});

test.skipIf(process.platform === "win32")(
  "a file is replaced through its link and keeps its permissions",
  async () => {
    const link = join(folder, "link.csv");
    fs.symlinkSync(old, link);
    await streamOutput({ out: link, inputs: [] }, async (write) => {
      await write("a");
      await write("b");
    });
    expect(fs.readFileSync(old, "utf8")).toBe("ab");
    expect(fs.statSync(old).mode & 0o777).toBe(0o600);
  },
);

test("a destination that cannot be used is refused before the work starts", async () => {
  const alias = join(folder, "alias.csv");
  fs.linkSync(old, alias);
  const produce = vi.fn();
  for (const [out, cause] of [
    [old, "would be overwritten"],
    [alias, "would be overwritten"],
    [folder, "is a folder"],
    [join(folder, "no", "a.csv"), "does not exist"],
    ["", "empty"],
  ]) {
    const writing = writeOutput({ out, inputs: [old] }, produce);
    await expect(writing).rejects.toThrow(InputError);
    await expect(writing).rejects.toThrow(cause);
  }
  expect(produce).not.toHaveBeenCalled();
});

test.each([
  [true, ["\r\x1b[KComputing [############............] 50%", "\r\x1b[K"]],
  [false, []],
])("progress is drawn for slow work, if on a terminal: %s", async (isTTY, expected) => {
  vi.useFakeTimers();
  const written = [];
  const work = async (onProgress) => {
    onProgress(0.1);
    vi.advanceTimersByTime(1000);
    onProgress(0.5);
  };
  await withProgress("Computing", work, { isTTY, write: (text) => written.push(text) });
  expect(written).toEqual(expected);
});
