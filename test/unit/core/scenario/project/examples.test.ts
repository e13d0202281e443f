/** Whatever an example's notes claim must be so. */
import { expect, test } from "vitest";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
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

test("jason: ls4 is within 20% of the six medians, the bound below them, and wls3 over half way there on 2 m waves", async () => {
  const project = projectOf("jason");
  const [{ rows, operatingPoint }] = await resultsOf(project);
  const { swhM, rangeStdCm } = project.scenarios[0].measuredNoise;
  const predicted = rows.filter(({ q0Db }) => q0Db === operatingPoint.q0Db);
  expect(predicted.map(({ sigmaZM }) => 4 * sigmaZM)).toEqual(swhM);
  predicted.forEach(({ rangeStdCm: boundCm, retrackerRangeStdCm: { ls4 } }, i) => {
    expect(Math.abs(ls4 / rangeStdCm[i] - 1)).toBeLessThan(0.2);
    expect(boundCm).toBeLessThan(rangeStdCm[i]);
  });
  const [{ rangeStdCm: boundCm, retrackerRangeStdCm: noise }] = operatingPoint.rows;
  expect((noise.ls4 - noise.wls3) / (noise.ls4 - boundCm)).toBeGreaterThan(0.5);
  expect(Math.round(operatingPoint.echoSnrDb)).toBe(15);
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
