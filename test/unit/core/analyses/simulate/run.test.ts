import { describe, expect, test } from "vitest";
import { waveformFacts } from "../../../../../src-core/analyses/compare/compute/facts.ts";
import { runTrials } from "../../../../../src-core/analyses/simulate/compute/trials.ts";
import { figureSvg } from "../../../../../src-core/presentation/figure/svg.ts";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { SIMULATION_FIGURES } from "../../../../../src-core/analyses/simulate/present/figures.ts";
import {
  plainSimulation,
  simulationResult,
} from "../../../../../src-core/analyses/simulate/compute/result.ts";
import { runSimulation } from "../../../../../src-core/analyses/simulate/compute/run.ts";
import { defaultSweep, simulationKey } from "../../../../../src-core/analyses/simulate/compute/settings.ts";
import type { Studied } from "../../../../../src-core/analyses/section.ts";
import { present } from "../../../../../src-core/analyses/simulate/present/section.ts";
import { only, scenarioAt } from "./scenarios.ts";

const simulate = async (scenario, settings) =>
  plainSimulation(
    simulationResult(scenario, await runSimulation(scenario, { seed: 1, ...settings }, runJobHere)),
  );

const tiny = (rest = {}) => scenarioAt({ instrument: { pulses: 4 }, sampling: { samples: 16 }, ...rest });

/** `npm run bench -- estimators` holds the same cases to tighter limits, with 2,000 trials and the full window. */
describe("the bound is reached", () => {
  const TRIALS = 150;
  // Three and a half standard errors.
  function expectOnPrediction({ failed, rangeRmseCm, rangeBiasCm, predictedCm }) {
    expect(failed).toBe(0);
    expect(Math.abs(rangeRmseCm / predictedCm - 1)).toBeLessThan(3.5 / Math.sqrt(2 * TRIALS));
    expect(Math.abs(rangeBiasCm / predictedCm)).toBeLessThan(3.5 / Math.sqrt(TRIALS));
  }

  test.each([
    { echoSnrDb: 26.68, sigmaZM: 0 },
    { echoSnrDb: 16.68, sigmaZM: 0.5 },
  ])("for the delay alone: %o", async (point) => {
    const { rows, findings } = await simulate(scenarioAt(point), { trials: TRIALS });
    expect(rows).toHaveLength(2);
    rows.forEach(expectOnPrediction);
    expect(findings[0]).toMatch(/reaches the bound: .* for LFM and .* for MSK/);
  });

  test("with SWH and σ0 unknown, and the retrackers meet their predictions", async () => {
    const estimation = { unknowns: ["delay", "swh", "sigma0"], retrackers: ["ls3", "ls4", "wls3"] };
    const scenario = scenarioAt({ ...estimation, waveforms: only("lfm"), sampling: { samples: 56 } });
    const { rows } = await simulate(scenario, { trials: TRIALS });
    expect(rows.map((row) => row.estimator)).toEqual(["ml", "ls3", "ls4", "wls3"]);
    rows.forEach(expectOnPrediction);
    expect(Math.abs(rows[0].swhRmseCm / rows[0].swhPredictedCm - 1)).toBeLessThan(0.2);
    expect(Math.abs(rows[0].sigma0RmseDb / rows[0].sigma0PredictedDb - 1)).toBeLessThan(0.2);
  });
});

test("the numbers do not depend on the order in which jobs are done, and few are in flight", async () => {
  const scenario = tiny({ retrackers: ["ls3"], waveforms: only("msk"), instrument: { pulses: 1 } });
  const settings = { trials: 1500, seed: 9 };
  const waiting = [];
  let most = 0;
  const lastFirst = (job, input) =>
    new Promise((resolve) => {
      most = Math.max(
        most,
        waiting.push(() => resolve(job(input, () => {}))),
      );
      setImmediate(() => waiting.pop()());
    });
  const inOrder = await runSimulation(scenario, settings, runJobHere);
  expect(await runSimulation(scenario, settings, lastFirst)).toEqual(inOrder);
  expect(most).toBe(64);
  expect(await runSimulation(scenario, { ...settings, seed: 10 }, runJobHere)).not.toEqual(inOrder);
});

test("points arrive one by one, the operating point first, and progress only rises", async () => {
  const scenario = tiny();
  const [points, progress] = [[], []];
  const settings = { trials: 30, seed: 1, q0Db: [-60, scenario.q0Db[0], -50] };
  const record = (list) => (item) => list.push(item);
  const simulation = await runSimulation(scenario, settings, runJobHere, record(progress), record(points));
  expect(points).toEqual(simulation.points);
  expect(points.map(({ q0Db }) => q0Db)).toEqual([scenario.q0Db[0], -50, -60].flatMap((db) => [db, db]));
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBeCloseTo(1, 9);
});

test("a failed job fails the run", async () => {
  const failing = (job, input) =>
    job === runTrials ? Promise.reject(new Error("Cancelled")) : runJobHere(job, input);
  await expect(runSimulation(tiny(), { trials: 5000, seed: 1 }, failing)).rejects.toThrow("Cancelled");
});

test("equal peak power lowers a peaky waveform's echo along with its bound", async () => {
  const scenario = tiny({
    waveforms: only("rrc", { rollOff: 0.2 }),
    instrument: { pulses: 200 },
    echoSnrDb: 30,
  });
  const energy = async (heldEqual) => {
    const { points } = await runSimulation({ ...scenario, heldEqual }, { trials: 2, seed: 1 }, runJobHere);
    return points[0].detail.example.power.reduce((sum, power) => sum + power - 1, 0);
  };
  const [{ peakFactorDb }] = waveformFacts(scenario);
  expect(peakFactorDb).toBeGreaterThan(2);
  expect(10 * Math.log10((await energy("energy")) / (await energy("peakPower")))).toBeCloseTo(
    peakFactorDb,
    1,
  );
});

test("the default sweep brackets the threshold, and counts the fits that fail below it", async () => {
  const scenario = scenarioAt({ waveforms: only("msk"), retrackers: ["ls3"], instrument: { pulses: 16 } });
  const { thresholds, findings, sweep, warnings } = await simulate(scenario, {
    trials: 80,
    q0Db: defaultSweep(scenario),
  });
  const [{ estimator, q0Db, holdsToQ0Db }] = thresholds;
  const optimal = sweep.filter((row) => row.estimator === "ml");
  expect(estimator).toBe("ml");
  expect(q0Db).toBeGreaterThan(optimal[0].q0Db);
  expect(holdsToQ0Db - q0Db).toBeGreaterThanOrEqual(0);
  expect(holdsToQ0Db - q0Db).toBeLessThan(3);
  for (const row of optimal.filter((row) => row.q0Db > q0Db))
    expect(row.rangeRmseCm / row.predictedCm).toBeLessThan(1.26);
  expect(findings.join(" ")).toMatch(
    /With MSK the optimal estimator leaves the bound below an echo SNR of about/,
  );
  expect(sweep.every(({ trials }) => trials === 80)).toBe(true);
  expect(sweep.some(({ failed }) => failed > 0)).toBe(true);
  expect(warnings.map(({ code }) => code)).toEqual(["failed-fits"]);
});

test.each([
  ["an echo far under the noise", { echoSnrDb: -100 }],
  ["a calm sea", { sigmaZM: 0 }],
  ["two samples", { sampling: { samples: 2 } }],
  ["one pulse at 60 dB", { echoSnrDb: 60, instrument: { pulses: 1 } }],
  ["an edge on the last sample", { sampling: { samples: 8, leadingEdgeSample: 7, oversampling: 0.25 } }],
  [
    "a storm in a pencil beam",
    { sigmaZM: 20, instrument: { pulses: 2, beamwidthDeg: 0.01, mispointingDeg: 0.01 } },
  ],
])("%s gives numbers or nulls, and figures", async (_, settings) => {
  const scenario = tiny({ unknowns: ["delay", "swh", "sigma0"], retrackers: ["ls4", "wls3"], ...settings });
  const simulation = await runSimulation(scenario, { trials: 3, seed: 1, q0Db: [-50] }, runJobHere);
  const result = plainSimulation(simulationResult(scenario, simulation));
  JSON.stringify([simulation, result], (name, value) => {
    if (typeof value === "number") expect(Number.isFinite(value), name).toBe(true);
    return value;
  });
  const partial = Object.values(SIMULATION_FIGURES).map(({ build }) =>
    build(scenario, { ...simulation, points: [] }, "ls4"),
  );
  const blocks = present({ scenario } as Studied, simulation);
  const drawn = [...blocks.flatMap((block) => ("figure" in block ? block.figure : [])), ...partial].map(
    (figure) => figureSvg(figure, { width: 600, height: 300 }),
  );
  expect(JSON.stringify([result.findings, blocks.filter((block) => "table" in block), drawn])).not.toMatch(
    /NaN|Infinity/,
  );
  expect(result.findings.join()).not.toContain("At the operating point the optimal estimator reaches");
});

test("errors that only the window limits are not held against the bound", async () => {
  const { findings, warnings } = await simulate(tiny({ echoSnrDb: -30, retrackers: ["ls3"] }), {
    trials: 30,
  });
  expect(findings).toEqual([expect.stringContaining("the window limits the errors")]);
  expect(warnings.map(({ code }) => code)).toContain("window-limits-error");
});

test.each([
  ["window-cuts-edge", { sigmaZM: 2 }],
  ["undersampled", { sampling: { samples: 16, oversampling: 0.5 } }],
])("a simulation warns of %s, as a study does", async (code, settings) => {
  const { warnings } = await simulate(tiny(settings), { trials: 2 });
  expect(warnings).toContainEqual(expect.objectContaining({ code }));
});

test("a run goes stale with what changes its numbers, and with nothing else", () => {
  const scenario = scenarioAt();
  const same = (change) => simulationKey({ ...scenario, ...change }) === simulationKey(scenario);
  const labelled = scenario.waveforms.map((waveform) => ({ ...waveform, label: "Mine" }));
  expect([{ name: "New" }, { requiredRangeStdCm: 2 }, { waveforms: labelled }].map(same)).not.toContain(
    false,
  );
  const changes = [
    { operatingPoint: { q0Db: -50 } },
    { operatingPoint: { sigmaZM: 2 } },
    { sea: { ...scenario.sea, sigma0Db: 3 } },
    { heldEqual: "peakPower" },
    { unknowns: ["delay", "swh"] },
    { simulation: { trials: 500, seed: 2 } },
  ];
  expect(changes.map(same)).not.toContain(true);
});

describe("errors that rank the waveforms otherwise than the bounds", () => {
  const scenario = tiny({ echoSnrDb: 30, instrument: { pulses: 30 } });
  const reversalIn = ({ findings }) => findings.find((text) => text.includes("has a smaller rms error"));

  test("are put down to chance in a short run, and only then mentioned", async () => {
    const reversed = [];
    for (let seed = 1; seed <= 12; seed++) {
      const result = await simulate(scenario, { trials: 10, seed });
      const [lfm, msk] = result.rows;
      expect(msk.predictedCm).toBeLessThan(lfm.predictedCm);
      reversed.push(lfm.rangeRmseCm < msk.rangeRmseCm);
      expect(reversalIn(result) ?? "").toMatch(
        reversed.at(-1)
          ? /LFM has a smaller rms error than MSK, whose bound is lower.* within the sampling error/
          : /^$/,
      );
    }
    expect(new Set(reversed).size).toBe(2);
  });

  // Intervals of ±10% each allow a ratio of 1.1^√2 = 1.144.
  test.each([
    [2.28, "2.00 cm against 2.28 cm. The difference is within"],
    [2.3, "2.00 cm against 2.30 cm. The difference is beyond"],
  ])("are held against both intervals: 2 cm against %d", async (mskCm, words) => {
    const simulation = await runSimulation(scenario, { trials: 10, seed: 1 }, runJobHere);
    for (const { waveformIndex, rows } of simulation.points) {
      const rmsCm = [2, mskCm][waveformIndex];
      Object.assign(rows[0], {
        rangeRmseCm: rmsCm,
        rangeRmseLowCm: rmsCm / 1.1,
        rangeRmseHighCm: rmsCm * 1.1,
      });
    }
    expect(reversalIn(plainSimulation(simulationResult(scenario, simulation)))).toContain(words);
  });
});
