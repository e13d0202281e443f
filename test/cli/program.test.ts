import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, version } from "../../package.json";
import { newProject } from "../../src-core/scenario/project/new.ts";
import { readProject } from "../../src-core/scenario/project/read.ts";
import { echobound, scratchFolder } from "./echobound.ts";

/** The project that the documentation opens with. */
const DOCUMENTED = /```json\n(.*?)```/s.exec(readFileSync("docs/project-format.md", "utf8"))[1];

function fileWith(content: string | Uint8Array) {
  const path = join(scratchFolder(), "my study.echobound");
  writeFileSync(path, content);
  return path;
}

function expectRefusal(args: string[], cause: string) {
  const { status, stdout, stderr } = echobound(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
}

test("--version, and --help with every command that the documentation has", () => {
  expect(echobound("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  const { status, stdout } = echobound("--help");
  const documented = [...readFileSync("docs/command-line.md", "utf8").matchAll(/^\| `echobound (\w+)/gm)];
  expect(status).toBe(0);
  expect([...stdout.matchAll(/^ {2}(\w+) \[options]/gm)].map(([, name]) => name)).toEqual(
    documented.map(([, name]) => name),
  );
});

test.each([
  [[], "Usage: echobound"],
  [["rnu"], "Did you mean run?"],
  [["run"], "missing required argument"],
  [["run", "a", "--fromat", "csv"], "Did you mean --format?"],
  [["run", "a", "--jobs", "0"], "a whole number from 1 to 256"],
  [["run", "gone.echobound"], "gone.echobound: There is no such file"],
  [["run", "examples"], "examples: This is a folder"],
  [["report", "a", "--paper", "a5"], '"a4" or "letter"'],
  [["report", "a", "--sections", "inputs,methods"], 'Did you mean "method"?'],
  [["report", "a", "--out", "a.pdf"], "echobound-desktop --pdf"],
])("bad usage %j exits with 2", expectRefusal);

describe("a project file", () => {
  test("that is wrong is named with the field, the value and what is allowed", () => {
    const path = fileWith(DOCUMENTED.replace('"samples": 128', '"samples": 4096'));
    expectRefusal(
      ["run", path],
      `${path}: scenarios[0].sampling.samples: 4096 is not allowed: it must be a whole number from 2 to 2048.`,
    );
  });

  test("that is huge is refused unread", () => {
    const path = fileWith("");
    truncateSync(path, 200 * 2 ** 20);
    expectRefusal(["run", path], "200.0 MB, and the limit for a project is 20 MB");
  });

  test("is never overwritten by --out", () => {
    const path = fileWith(DOCUMENTED);
    expectRefusal(["report", path, "--out", path], "would be overwritten");
    expect(readFileSync(path, "utf8")).toBe(DOCUMENTED);
  });
});

test("a reader that stops early is no failure", async () => {
  const child = spawn(process.execPath, [bin.echobound, "run", fileWith(DOCUMENTED), "--format", "json"]);
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  child.stdout.destroy();
  expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
});

test("report writes one file, with the paper and the sections that were asked for", () => {
  const folder = scratchFolder();
  const out = join(folder, "report.html");
  const run = echobound(
    "report",
    fileWith(DOCUMENTED),
    "--out",
    out,
    "--paper",
    "Letter",
    "--sections",
    "method",
  );
  expect(run).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readdirSync(folder)).toEqual(["report.html"]);
  const html = readFileSync(out, "utf8");
  for (const part of ["<title>My altimeter</title>", "size: Letter", "<math", `Echobound ${version}`])
    expect(html).toContain(part);
  expect(html).not.toContain("Figure 2");
  expect(
    html.match(/font-family: Inter; font-weight: \d+; src: url\(data:font\/woff2;base64,d09GMg/g),
  ).toHaveLength(2);
});

test("new writes a preset's project, which opens, and names the presets for one that it does not know", () => {
  const path = join(scratchFolder(), "new.echobound");
  expect(echobound("new", "--preset", "sentinel-3-sar", "--out", path).status).toBe(0);
  expect(readProject(readFileSync(path))).toEqual(newProject("sentinel-3-sar"));
  expectRefusal(["new", "--preset", "sentinel3"], "sentinel-3");
});

test("run --operating-point gives a row a waveform, in CSV alone", () => {
  const { stdout } = echobound(
    "run",
    "examples/link-budget.echobound",
    "--format",
    "csv",
    "--operating-point",
  );
  expect(stdout.trim().split("\n")).toHaveLength(1 + 2 * 2);
  expect(stdout).toContain(",requiredQ0Db,requiredPeakPowerW");
  expectRefusal(["run", "examples/paper.echobound", "--operating-point"], "--format csv");
});
