import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { Scenario } from "../../src-core/scenario/types.ts";
import type { StudyResult } from "../../src-core/analyses/compare/compute/types.ts";
import { widthOf } from "../../src-core/presentation/terminal.ts";
import {
  expectReference,
  JOINT,
  LFM,
  MSK,
  REFERENCES,
  scenarioWith,
} from "../unit/core/analyses/compare/scenarios.ts";
import { echobound, scratchFolder } from "./echobound.ts";

const reference = (name: string) => `test/fixtures/reference/${name}.echobound`;

function projectFile(name: string, ...scenarios: Partial<Scenario>[]) {
  const path = join(scratchFolder(), "study.echobound");
  writeFileSync(
    path,
    JSON.stringify({ format: "echobound-project", version: 1, name, scenarios: scenarios.map(scenarioWith) }),
  );
  return path;
}

test.each(REFERENCES)("the %s reference is matched", (name) => {
  const { status, stdout, stderr } = echobound("run", reference(name), "--format", "json");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expectReference(name, JSON.parse(stdout) as StudyResult);
});

test("the numbers do not depend on how many threads compute them", () => {
  const [one, three] = ["1", "3"].map(
    (jobs) => echobound("run", reference("instruments"), "--format", "csv", "--jobs", jobs).stdout,
  );
  expect(one.split("\n")).toHaveLength(62);
  expect(three).toBe(one);
});

describe("the table", () => {
  test("has the verdict, a compact grid, the break-even points and the warnings", () => {
    const { stdout } = echobound("run", reference("paper"));
    expect(stdout.split("\n").length).toBeLessThan(80);
    expect(stdout).toMatch(/^LFM against MSK at 1000 km\n=+\n\nLFM wins at the operating point/);
    expect(stdout).toMatch(
      /q0, dB +−60 +−55 +−50 +−45 +−40 +−35 +−30 +−25 +−20\n +0 +0 +LFM +5.18 +2.70 +1.70 /,
    );
    expect(stdout).toMatch(/\n +0 +0 +17.8 +−43.9 +LFM +MSK\n/);
    expect(stdout).toMatch(/Warnings\n +! The window cuts[^!]+\[window-cuts-edge\]\n$/);
  });

  test("fits 100 columns and a few screens, and keeps users' control characters from the terminal", () => {
    const label = "\u001b[31mВысотомер\u009b\r\u202e 高度計 ".repeat(10);
    const large: Partial<Scenario> = {
      id: "large\u0007",
      sampling: { oversampling: 1, samples: 16, delayOffsets: 1 },
      sea: { sigmaZM: { from: 0.001234, to: 0.2, step: 0.01234 } },
      q0Db: { from: -160.123, to: -2, step: 0.7 },
      waveforms: Array.from({ length: 12 }, (_, i) => ({
        ...(i % 2 ? MSK : LFM),
        id: `w${i}`,
        label: `${label}${i}`,
      })),
      unknowns: JOINT,
      retrackers: ["ls3", "ls4", "wls3"],
    };
    const { status, stdout } = echobound(
      "run",
      projectFile("x".repeat(250), large, { ...large, id: "b", q0Db: [-160] }),
    );
    expect(status).toBe(0);
    const lines = stdout.split("\n");
    expect(Math.max(...lines.map(widthOf))).toBe(100);
    expect(lines.filter((line) => /\d\.\d/.test(line) && line.includes("…")).length).toBeLessThan(150);
    expect(lines.join("")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout).toContain("Высотомер");
    expect(stdout).toContain("--format csv gives all");
  });
});

describe("CSV", () => {
  const small: Partial<Scenario> = { id: "=1+1", sea: { sigmaZM: [0] }, q0Db: [-50], unknowns: JOINT };

  test("on standard output is plain, and its warnings go to standard error", () => {
    const { stdout, stderr } = echobound("run", projectFile("", small), "--format", "csv");
    expect(stdout).toMatch(/^scenario,waveform,[^\r]+\n'=1\+1,msk,0,0,-50,11\.\d+,/);
    expect(stderr).toMatch(/^warning: =1\+1: On a calm sea[^]+\[calm-sea-swh\]\n$/);
  });

  test("in a file is for Excel, unless told otherwise", () => {
    const [path, out] = [projectFile("", small), join(scratchFolder(), "results.CSV")];
    expect(echobound("run", path, "--out", out, "--decimal-comma")).toMatchObject({ status: 0, stdout: "" });
    expect(readFileSync(out, "utf8")).toMatch(/^\uFEFFscenario;waveform;.+\r\n'=1\+1;lfm;0;0;-50;11,\d+;/);
    echobound("run", path, "--out", out, "--no-excel");
    expect(readFileSync(out, "utf8")).toMatch(/^scenario,[^\r]+$/);
  });

  test("options are refused with another format", () => {
    const { status, stdout, stderr } = echobound("run", reference("paper"), "--decimal-comma");
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain("add --format csv");
  });
});
