import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scenarioAt } from "../unit/core/analyses/simulate/scenarios.ts";
import { echobound, scratchFolder } from "./echobound.ts";

function projectOf(...settings) {
  const path = join(scratchFolder(), "test.echobound");
  const scenarios = settings.map((own) => scenarioAt({ instrument: { pulses: 10 }, ...own }));
  writeFileSync(path, JSON.stringify({ format: "echobound-project", version: 1, name: "Test", scenarios }));
  return path;
}

function json(...args) {
  const { status, stdout, stderr } = echobound(...args, "--format", "json");
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout).scenarios;
}

test("a seed gives the same digits on any number of threads, and the predictions are those of run", () => {
  const path = projectOf({ retrackers: ["wls3"] }, { id: "joint", unknowns: ["delay", "swh", "sigma0"] });
  const [one, three] = ["1", "3"].map((jobs) =>
    json("simulate", path, "--trials", "90", "--seed", "7", "--jobs", jobs),
  );
  expect(three).toEqual(one);
  const predicted = json("run", path)[0].rows.flatMap((row) => [
    row.rangeStdCm,
    row.retrackerRangeStdCm.wls3,
  ]);
  expect(one[0].rows).toMatchObject(
    ["lfm ml", "lfm wls3", "msk ml", "msk wls3"].map((name, index) => ({
      waveform: name.split(" ")[0],
      estimator: name.split(" ")[1],
      trials: 90,
      failed: expect.any(Number),
      rangeBiasCm: expect.any(Number),
      rangeRmseCm: expect.any(Number),
      predictedCm: expect.closeTo(predicted[index], 4),
    })),
  );
});

test("the project's settings are the defaults, and flags override them", () => {
  const path = projectOf({ id: "other" }, { simulation: { trials: 4, seed: 3, q0Db: [-50, -55] } });
  const [saved] = json("simulate", path, "--scenario", "test");
  expect([saved.seed, saved.rows[0].trials]).toEqual([3, 4]);
  expect(saved.sweep.map(({ q0Db }) => q0Db)).toEqual([-55, -50, -55, -50]);
  const [reseeded] = json("simulate", path, "--scenario", "test", "--seed", "0", "--no-sweep");
  expect([reseeded.seed, reseeded.sweep, reseeded.thresholds]).toEqual([0, [], []]);
  expect(reseeded.rows[0].rangeRmseCm).not.toBe(saved.rows[0].rangeRmseCm);
});

test("the table and the CSV show the same run", () => {
  const path = projectOf({ waveforms: [{ id: "=msk", kind: "msk", label: "Высотомер σ₀" }] });
  const out = join(scratchFolder(), "out.csv");
  const table = echobound("simulate", path, "--trials", "40", "--sweep").stdout;
  expect(echobound("simulate", path, "--trials", "40", "--sweep", "--out", out).stdout).toBe("");
  const [header, first, ...rest] = readFileSync(out, "utf8")
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  expect([first[header.indexOf("waveform")], rest.length]).toEqual(["'=msk", 8]);
  expect(table).toContain(` ${Number(first[header.indexOf("rangeRmseCm")]).toPrecision(3)} `);
  expect(table.replace(/\s+/g, " ")).toMatch(
    /With Высотомер σ₀ the optimal estimator leaves the bound below/,
  );
  expect(Math.max(...table.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
});

test.each([
  ["--trials", "1", "from 2 to"],
  ["--seed", "-1", "from 0 to"],
  ["--scenario", "tset", 'Did you mean "test"?'],
])("%s %s is refused", (flag, value, text) => {
  const { status, stdout, stderr } = echobound("simulate", projectOf({}), flag, value);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(text);
});
