import { expect, test } from "vitest";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import {
  plainSimulation,
  simulationResult,
} from "../../../../../src-core/analyses/simulate/compute/result.ts";
import { runSimulation } from "../../../../../src-core/analyses/simulate/compute/run.ts";
import { SIMULATION_FIGURES } from "../../../../../src-core/analyses/simulate/present/figures.ts";
import { operatingErrors, simulationCsv } from "../../../../../src-core/analyses/simulate/present/table.ts";
import { computeBounds, estimateEcho, simulateSamples } from "../../../../../src-core/index.ts";
import { only, scenarioAt } from "./scenarios.ts";

const BURSTS = {
  correlatedPulses: true,
  carrierGHz: 13.575,
  pulseRateHz: 18_000,
  pulses: 192,
  pulsesPerBurst: 32,
};
const scenario = scenarioAt({
  instrument: BURSTS,
  sampling: { oversampling: 1, samples: 28, leadingEdgeSample: 10 },
  waveforms: only("lfm"),
  unknowns: ["delay", "swh", "sigma0"],
  retrackers: ["ls3", "sar3"],
});

/** `npm run bench -- flight` holds the presets to 10%, with more trials. */
test("ml, ls3 and sar3 meet their predictions for bursts", async () => {
  const trials = 300;
  const result = simulationResult(scenario, await runSimulation(scenario, { trials, seed: 1 }, runJobHere));
  for (const { failed, rangeRmseCm, predictedCm } of result.rows) {
    expect(failed).toBe(0);
    expect(Math.abs(rangeRmseCm / predictedCm - 1)).toBeLessThan(3.5 / Math.sqrt(2 * trials));
  }
  const [ml] = result.rows;
  expect(ml.boundCm).toBeCloseTo((await computeBounds(scenario)).rows[0].rangeStdCm, 9);
  expect(ml.rangeRmseLowCm).toBeGreaterThan(1.5 * ml.boundCm);
  expect(plainSimulation(result).findings[0]).toContain("the per-pulse estimator reaches its prediction");
  expect(simulationCsv([result])).toContain("sigma0PredictedDb,boundCm");
});

test("nothing calls ml optimal on a train, or holds it to the bound", async () => {
  const plain = { ...scenario, unknowns: ["delay"], retrackers: ["ls3"] };
  const simulation = await runSimulation(
    plain,
    { trials: 4, seed: 1, q0Db: [scenario.q0Db[0] - 10] },
    runJobHere,
  );
  const figures = Object.values(SIMULATION_FIGURES).map(({ build }) => build(plain, simulation, "ml", {}));
  const result = simulationResult(plain, simulation);
  expect(JSON.stringify([plainSimulation(result), operatingErrors(plain, result), figures])).not.toMatch(
    /optimal|the\s+bound|"Bound"/i,
  );
  expect(figures[0].panels[0].series[0].points.map(({ y }) => y)).toEqual(
    simulation.points.map(({ rows }) => rows[0].predictedCm).reverse(),
  );
});

test("the library flies the train, and its estimate states the noise that it has", () => {
  const fits = Array.from({ length: 60 }, (_, trial) => {
    const { i, q } = simulateSamples(scenario, { trial, delayNs: 0 });
    return estimateEcho(scenario, { i, q });
  });
  expect(new Set(fits.map(({ status }) => status))).toEqual(new Set(["ok"]));
  const rms = (field) => Math.hypot(...fits.map((fit) => fit[field]));
  expect(Math.abs(rms("rangeCm") / rms("rangeStdCm") - 1)).toBeLessThan(3.5 / Math.sqrt(2 * fits.length));

  const { i, q } = simulateSamples(scenario);
  const independent = {
    ...scenario,
    retrackers: [],
    instrument: { ...scenario.instrument, correlatedPulses: false },
  };
  expect(estimateEcho(independent, { i, q }).status).toBe("misfit");
});
