import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { echobound, scratchFolder } from "./echobound.ts";

const PROJECT = "test/fixtures/projects/trade-studies.v1.echobound";
const json = (...args) => JSON.parse(echobound(...args, "--format", "json").stdout);

function changed(change) {
  const project = JSON.parse(readFileSync(PROJECT, "utf8"));
  change(project.scenarios[0]);
  const path = join(scratchFolder(), "changed.echobound");
  writeFileSync(path, JSON.stringify(project));
  return path;
}

test("a point of every scenario's study equals run, which also says which scenario is best", () => {
  const { scenarios } = json(
    "sweep",
    PROJECT,
    "--vary",
    "altitudeKm=800:1600:800",
    "--vary",
    "peakPowerW=4,40",
  );
  expect(scenarios.map(({ id }) => id)).toEqual(["weak", "strong"]);
  const { points } = scenarios[0];
  expect(points[1].values).toEqual({ altitudeKm: 800, peakPowerW: 40 });
  expect(points[0].q0Db - points[2].q0Db).toBeCloseTo(12.04, 2);
  const run = json("run", PROJECT);
  expect([points[0].rows, points[1].rows]).toEqual(
    run.scenarios.map(({ operatingPoint }) => operatingPoint.rows),
  );
  expect(run.comparison).toMatchObject({
    winner: "strong",
    ranking: [{}, { behindDb: expect.closeTo(10, 6) }],
  });
  expect(echobound("run", PROJECT).stdout).toMatch(
    /Across the scenarios.*Strong .*is the best scenario.*Peak power +4 W +40 W/s,
  );
});

test("without --vary the saved studies are computed, and a gap keeps its line and its reason", () => {
  const { status, stdout, stderr } = echobound("sweep", PROJECT, "--format", "csv");
  const lines = stdout.trim().split("\n");
  expect([status, lines.length]).toEqual([0, 1 + (1 + 3 * 2) + 9 * 2]);
  expect(lines[0]).toMatch(
    /^scenario,study,altitudeKm,pulseLengthUs,peakPowerW,waveform,.*requiredPeakPowerW/,
  );
  expect(lines[1]).toMatch(/^weak,1,50,,+invalid-point,Altitude: 50 is not allowed/);
  expect(lines.at(-1)).toMatch(/^weak,2,1500,250,,msk,/);
  expect(stderr).toContain("no result with altitude 50 km");
  expect(echobound("sweep", PROJECT).stdout).toMatch(/echo SNR is held.*link budget is held/s);
});

test.each([
  [["--vary", "altitudeKm=100:40000:0.001"], "39,900,001 points, and the limit is 10,000"],
  [["--vary", "altitudeKm=1:2"], "FIELD=FROM:TO:STEP"],
  [["--vary", "altitudeKm=1,x"], '"x" is not a number'],
  [["--vary", "altitude=500"], 'Did you mean "altitudeKm"?'],
  [["--vary", "pulses=1", "--vary", "pulses=2"], "set the same thing"],
  [["--vary", "pulses=1", "--vary", "swhM=2", "--vary", "q0Db=-50"], "At most two"],
  [["--vary", "pulses=1", "--hold", "power"], "transmitter, echo-snr"],
  [["--scenario", "strong"], "No trade study is saved"],
])("%j is bad input", (args, reason) => {
  const { status, stdout, stderr } = echobound("sweep", PROJECT, ...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(reason);
});

test("the report prints the comparison, the overlay and each study, even beside one that no longer applies", () => {
  const path = changed((scenario) =>
    scenario.tradeStudies.push({ vary: [{ field: "bt:gone", values: [1] }] }),
  );
  const { stdout } = echobound("report", path, "--sections", "comparison,overlays,trades");
  expect(stdout.replace(/<[^>]*>/g, "")).toMatch(
    new RegExp(
      [
        "is the best scenario",
        "Overlaid: Strong",
        "Accuracy against altitude, echo SNR held",
        "no result with altitude 50",
        "Peak power needed against altitude and pulse length",
        "This study was not computed",
      ].join(".*"),
      "s",
    ),
  );
});

test.each([
  [(scenario) => (scenario.overlays = ["gone"]), /overlays\[0\]: "gone" is not allowed/],
  [
    (scenario) => (scenario.tradeStudies[1].vary[0].values.step = 0.1),
    /tradeStudies\[1\]\.vary: .* 30,003 points/,
  ],
])("a project with a wrong overlay or study names it: %#", (change, reason) => {
  expect(echobound("run", changed(change))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
});
