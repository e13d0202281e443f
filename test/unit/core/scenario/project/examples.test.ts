/** Whatever an example's notes claim must be so. */
import { expect, test } from "vitest";
import { operatingResult } from "../../../../../src-core/analyses/compare/compute/conclude.ts";
import { seaSource } from "../../../../../src-core/analyses/compare/compute/seas.ts";
import { operatingCurves } from "../../../../../src-core/analyses/compare/compute/study-curves.ts";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { independentPulseRateHz } from "../../../../../src-core/scenario/footprint.ts";
import { EXAMPLES } from "../../../../../src-core/scenario/project/examples.ts";
import { newProject } from "../../../../../src-core/scenario/project/new.ts";
import { runStudy } from "../../../../../src-core/analyses/compare/compute/run.ts";
import { plainResult } from "../../../../../src-core/analyses/compare/present/export.ts";

async function resultsOf(project) {
  const { scenarios } = await runStudy(project, runJobHere).then((study) => ({
    scenarios: study.scenarios.map(plainResult),
  }));
  expect(scenarios.flatMap(({ warnings }) => warnings)).toEqual([]);
  return scenarios;
}

const projectOf = (id: string) => EXAMPLES.find((example) => example.id === id).project;

test("paper: MSK's gain shrinks with the waves, and its loss stays under 1 dB", async () => {
  const [{ rows }] = await resultsOf(projectOf("paper"));
  const msk = rows.filter(({ waveform }) => waveform === "msk");
  const strong = msk.filter(({ q0Db }) => q0Db === -30).map(({ gainDb }) => gainDb);
  expect(strong[0]).toBeGreaterThan(3);
  expect(strong).toEqual(strong.toSorted((a, b) => b - a));
  expect(msk.filter(({ q0Db }) => q0Db === -45).every(({ gainDb }) => gainDb < 0)).toBe(true);
  expect(Math.min(...msk.map(({ gainDb }) => gainDb))).toBeGreaterThan(-1);
});

test("receiver: a gain of 7.5 dB turns into a loss of 1.5 dB", async () => {
  const gains = (await resultsOf(projectOf("receiver"))).map(
    ({ operatingPoint }) => operatingPoint.rows[1].gainDb,
  );
  expect([gains[0].toFixed(1), gains[2].toFixed(1)]).toEqual(["7.5", "-1.5"]);
});

test("jason: ls4 is within 10% of the six medians, wls3 takes a tenth off it, and the bound is half", async () => {
  const [{ verdict, operatingPoint }] = await resultsOf(projectOf("jason"));
  expect(verdict.findings.at(-1).text).toMatch(
    /ls4 is within (10|\d)% of .* is 1\.\d+ to [\d.]+ times the bound/,
  );
  const [{ rangeStdCm: boundCm, retrackerRangeStdCm: noise }] = operatingPoint.rows;
  expect([noise.wls3, boundCm].map((cm) => (cm / noise.ls4).toFixed(1))).toEqual(["0.9", "0.5"]);
  expect(Math.round(operatingPoint.echoSnrDb)).toBe(15);
});

test("delay-Doppler: sar3 halves the noise of ls4 and leaves a factor of 1.8, at seven times the rate of independence", async () => {
  const [scenario] = projectOf("delay-doppler").scenarios;
  const point = await operatingCurves(scenario, runJobHere, seaSource(runJobHere));
  const [{ rangeStdCm: boundCm, retrackerRangeStdCm: noise }] = operatingResult(point).rows;
  expect([noise.sar3 / noise.ls4, noise.sar3 / boundCm].map((ratio) => ratio.toFixed(1))).toEqual([
    "0.5",
    "1.8",
  ]);
  expect(Math.round(scenario.instrument.pulseRateHz / independentPulseRateHz(scenario.instrument, 0.5))).toBe(
    7,
  );
});

test("gallery: only RRC has a peak factor, and BPSK's chips are over 20/W long", async () => {
  const [{ waveforms }] = await resultsOf(projectOf("gallery"));
  expect(waveforms.filter(({ peakFactorDb }) => peakFactorDb > 0).map(({ id }) => id)).toEqual(["rrc"]);
  expect(waveforms.at(-1).chipLengthNs * 0.32).toBeGreaterThan(20);
});

test("link budget: ten times the power takes a quarter off, changes the winner and meets 4 cm", async () => {
  const [low, high] = await resultsOf(projectOf("link-budget"));
  const [lowCm, highCm] = [low, high].map(({ operatingPoint }) =>
    Math.min(...operatingPoint.rows.map((row) => row.rangeStdCm)),
  );
  expect(low.operatingPoint.echoSnrDb.toFixed(1)).toBe("15.5");
  expect(Math.abs(highCm / lowCm - 0.75)).toBeLessThan(0.02);
  expect([low.verdict.winner, high.verdict.winner]).toEqual(["lfm", "msk"]);
  expect([lowCm > 4, highCm < 4]).toEqual([true, true]);
});

test("a new project has an answer and no warning", async () => {
  const [{ verdict }] = await resultsOf(newProject());
  expect(verdict.headline).toMatch(/\d cm/);
});
