import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runJobHere } from "../../../../src-core/analyses/job.ts";
import { runSimulation } from "../../../../src-core/analyses/simulate/compute/run.ts";
import { computeBounds } from "../../../../src-core/index.ts";
import { usualMethod } from "../../../../src-core/model/bounds/cramer-rao.ts";
import { differenceOf, meanOf } from "../../../../src-core/model/bounds/curve-fit.ts";
import { computeCurves } from "../../../../src-core/model/bounds/curves.ts";
import { meanBounds } from "../../../../src-core/model/bounds/delay-average.ts";
import { trainBoundsAt } from "../../../../src-core/model/bounds/doppler-channels.ts";
import { samplerOf } from "../../../../src-core/model/covariance/integrals.ts";
import { denseLayout } from "../../../../src-core/model/covariance/layouts.ts";
import { blocksOf, plainLayout, sumsOver } from "../../../../src-core/model/covariance/look-sums.ts";
import { checkScenario } from "../../../../src-core/scenario/check.ts";
import { newScenario } from "../../../../src-core/scenario/project/new.ts";
import { PRESETS } from "../../../../src-core/scenario/presets.ts";
import { setupOf, trueDelays } from "../../../../src-core/scenario/setup.ts";
import { trainOf } from "../../../../src-core/scenario/train.ts";
import { only, scenarioAt } from "../analyses/simulate/scenarios.ts";
import { matrixError, paperSetup, relativeError } from "./setups.ts";

const ALL = ["delay", "swh", "sigma0"];
const trainAt = (pulseRateHz, more = {}) => ({
  correlatedPulses: true,
  carrierGHz: 13.575,
  pulseRateHz,
  ...more,
});

function expectRows(rows, expected, forBounds, forRetrackers) {
  expect(rows).toHaveLength(expected.length);
  expected.forEach(({ retrackerRangeStdCm, ...row }, i) => {
    for (const field of ["rangeStdCm", "swhStdCm", "sigma0StdDb"].filter((name) => row[name]))
      expect(relativeError(rows[i][field], row[field]), `${field} ${i}`).toBeLessThan(forBounds);
    for (const [name, std] of Object.entries(retrackerRangeStdCm))
      expect(relativeError(rows[i].retrackerRangeStdCm[name], std), `${name} ${i}`).toBeLessThan(
        forRetrackers,
      );
  });
}

/** Made by test/peer/trains.ts. */
const SLOW = readFileSync("test/fixtures/reference/random-trains.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(SLOW)("the slow computation is met: $scenario.id", async ({ scenario, rows }) => {
  expectRows((await computeBounds(scenario)).rows, rows, 1e-3, 5e-3);

  const atLevel = { ...scenario, retrackers: [], q0Db: [rows[1].q0Db] };
  const [ml] = (await runSimulation(atLevel, { trials: 2, seed: 1 }, runJobHere)).points[0].rows;
  const predicted = {
    rangeStdCm: ml.predictedCm,
    swhStdCm: ml.swhPredictedCm,
    sigma0StdDb: ml.sigma0PredictedDb,
  };
  expectRows([predicted], [{ ...rows[1].ml, retrackerRangeStdCm: {} }], 1e-3);
  expect(relativeError(ml.boundCm, rows[1].rangeStdCm)).toBeLessThan(1e-3);
});

// At 10 Hz no lag is left. At 120 Hz some are summed, in channels, and must add nothing.
test.each([10, 120])("a train at %i Hz is as independent pulses", async (pulseRateHz) => {
  const study = {
    unknowns: ALL,
    retrackers: ["ls3", "ls4", "wls3"],
    sampling: { samples: 24 },
    sea: { sigmaZM: [0, 0.5], verticalSpeedMps: 1 },
  };
  const { rows } = await computeBounds(scenarioAt({ ...study, instrument: trainAt(pulseRateHz) }));
  expectRows(rows, (await computeBounds(scenarioAt(study))).rows, 2e-4, 2e-4);
});

test("a calm sea is the limit of low waves", async () => {
  const scenario = scenarioAt({
    instrument: trainAt(9000),
    sampling: { samples: 16, delayOffsets: 1 },
    waveforms: only("msk"),
    retrackers: ["ls4", "sar3"],
    sea: { sigmaZM: [0, 1e-4] },
  });
  const { rows } = await computeBounds(scenario);
  const onSea = (sea) => rows.filter(({ sigmaZM }) => sigmaZM === sea);
  expectRows(onSea(0), onSea(1e-4), 2e-3, 2e-3);
});

test("the middle delay stands for all in an ample window", () => {
  const scenario = scenarioAt({
    instrument: trainAt(9000),
    sampling: { oversampling: 1, samples: 90, leadingEdgeSample: 26, delayOffsets: 3 },
  });
  const train = trainOf(scenario, 0.4);
  const problem = {
    setup: setupOf(scenario, scenario.waveforms[0]),
    spread: 1.3,
    unknowns: ALL,
    knee: 0.3,
    train,
  };
  const all = trainBoundsAt(problem, train, trueDelays(problem.setup.window), usualMethod(problem), () => {});
  expect(
    differenceOf(
      meanBounds(problem, () => {}),
      meanOf(all),
    ),
  ).toBeLessThan(2e-4);
});

test("an imported chip is not taken for inaccurate where its channels ripple from delay to delay", () => {
  const chip = { kind: "importedChip", scaling: "band", timeNs: [0, 1, 2, 3], amplitude: [0, 1, 0.6, 0] };
  const scenario = {
    ...newScenario("sentinel-3-sar"),
    sampling: { oversampling: 1, samples: 41, leadingEdgeSample: 15 },
  };
  const request = { setup: setupOf(scenario, chip), spread: 1.07, train: trainOf(scenario, 0.5) };
  expect(computeCurves({ ...request, unknowns: ALL, retrackers: [] }).relativeError).toBeLessThan(1e-3);
});

test("a rough import's error in a train stays under the estimate that one echo gives", () => {
  const amplitude = [1, 1, -1, 1, -1, -1, 1, -1, 1, 1, 1, -1];
  const code = { kind: "importedChip", scaling: "band", timeNs: amplitude.map((_, i) => i), amplitude };
  const scenario = {
    ...newScenario("sentinel-3-sar"),
    sampling: { oversampling: 1, samples: 24, leadingEdgeSample: 10, delayOffsets: 2 },
  };
  const train = trainOf(scenario, 0.5);
  const problem = { setup: setupOf(scenario, code), spread: 1.07, unknowns: ALL, knee: 0.3, train };
  const finer = { ...usualMethod(problem), fineness: 2 };
  const plain = meanOf(trainBoundsAt(problem, train, trueDelays(problem.setup.window), finer, () => {}));
  const quick = meanBounds(problem, () => {});
  expect(differenceOf(quick, plain)).toBeLessThan(quick.relativeError);
});

test("a sinc's products from two vectors are those of its table", () => {
  const sampler = samplerOf(
    paperSetup({ kind: "lfm" }, { receiverBandwidthMHz: 250 }, { samples: 15, oversampling: 1.3 }),
  );
  const positions = [-40.2, sampler.times[3], sampler.times[9] + 1e-4, 2.7, 3e4];
  const weights = [Float64Array.of(2, 1, -0.5, 1, 1e6)];
  const [quick, table] = [plainLayout(sampler), denseLayout(sampler)].map(
    (layout) => sumsOver(layout, blocksOf(layout, positions), weights, () => {})[0],
  );
  expect(matrixError(quick, table)).toBeLessThan(1e-10);
});

test("a curve reports its progress in many rising steps", () => {
  const scenario = scenarioAt({ instrument: trainAt(9000), waveforms: only("msk") });
  const request = {
    setup: setupOf(scenario, scenario.waveforms[0]),
    spread: 1,
    train: trainOf(scenario, 0.5),
  };
  const fractions = [];
  computeCurves({ ...request, unknowns: ["delay"], retrackers: ["sar3", "ls3"] }, (done) =>
    fractions.push(done),
  );
  expect(fractions.length).toBeGreaterThan(100);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
});

describe("the limit on lags and beams", () => {
  function problemsOf(scenario) {
    try {
      checkScenario(scenario);
      return [];
    } catch (error) {
      return error.problems;
    }
  }
  const withSpeed = (pulseRateHz, verticalSpeedMps) =>
    scenarioAt({ instrument: trainAt(pulseRateHz), sea: { sigmaZM: [0.5], verticalSpeedMps } });
  const advised = ({ message }) => Number(/Use ([\d.,]+)/.exec(message)[1].replaceAll(",", ""));

  test("leaves every preset room for five times its pulse rate", () => {
    for (const { id } of PRESETS.filter(({ instrument }) => instrument.correlatedPulses)) {
      const scenario = newScenario(id);
      scenario.instrument.pulseRateHz *= 5;
      expect(problemsOf(scenario)).toEqual([]);
    }
  });

  test("names the pulse rate, and one that is allowed", () => {
    const [problem] = problemsOf(withSpeed(200_000));
    expect(problem.path).toEqual(["instrument", "pulseRateHz"]);
    expect(problemsOf(withSpeed(advised(problem)))).toEqual([]);
  });

  test("names the vertical speed where that is the cause, and one that is allowed", () => {
    const [problem] = problemsOf(withSpeed(18_000, 0.01));
    expect(problem.path).toEqual(["sea", "verticalSpeedMps"]);
    expect(problemsOf(withSpeed(18_000, advised(problem)))).toEqual([]);
  });

  test("names the burst only where beams are formed", () => {
    const instrument = trainAt(18_000, { pulses: 2000, pulsesPerBurst: 2000 });
    expect(problemsOf(scenarioAt({ instrument }))).toEqual([]);
    expect(problemsOf(scenarioAt({ instrument, retrackers: ["sar3"] }))).toMatchObject([
      { path: ["instrument", "pulsesPerBurst"] },
    ]);
  });
});
