import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { appCommand, expect, temporaryFolder, test } from "./app.ts";
import { paperCopy, referenceRangeCm } from "./workbench.ts";

async function runApp(cwd: string, ...ownArgs: string[]) {
  const { executable, args } = await appCommand();
  const env = { ...process.env, DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
  return spawnSync(executable, [...args, ...ownArgs], { cwd, env, encoding: "utf8", timeout: 100_000 });
}

test("--pdf writes the report with no display", async () => {
  const folder = temporaryFolder();
  const { status, stdout } = await runApp(folder, "--pdf", "отчёт 1.pdf", "--paper", "letter", paperCopy());
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  const path = join(folder, "отчёт 1.pdf");
  const text = execFileSync("pdftotext", [path, "-"], { encoding: "utf8" });
  expect(text).toContain(referenceRangeCm("lfm", 1, -40).toPrecision(3));
  expect(text).toMatch(/Page 1 of \d+/);
  expect(execFileSync("pdfinfo", [path], { encoding: "utf8" })).toContain("(letter)");
});

test("--pdf refuses bad input with exit code 2 and the cause", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "empty.echobound"), "");
  const refusals = [
    [["--pdf", "a.pdf", "empty.echobound"], /empty\.echobound: The file is empty/],
    [["--pdf", "gone/a.pdf", paperCopy()], /gone: There is no such file or folder/],
    [["--pdf", "a.pdf"], /needs one project file/],
  ] as const;
  for (const [args, cause] of refusals) {
    expect(await runApp(folder, ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  }
  expect(existsSync(join(folder, "a.pdf"))).toBe(false);
});
