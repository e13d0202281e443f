import { describe, expect, test } from "vitest";
import { echoCovariance, noiseCovariance } from "../../../../../src-core/model/covariance/echo.ts";
import { Likelihood } from "../../../../../src-core/model/ml/likelihood.ts";
import { createMlEstimator } from "../../../../../src-core/model/ml/ml.ts";
import { climbByScoring } from "../../../../../src-core/model/ml/scoring.ts";
import { sampleCovariance } from "../../../../../src-core/model/ml/sample-covariance.ts";
import { RandomStream } from "../../../../../src-core/numerics/random.ts";
import { setupOf } from "../../../../../src-core/scenario/setup.ts";
import { simulatorOf } from "../../../../../src-core/model/simulator/simulator.ts";
import { scenarioAt } from "../../analyses/simulate/scenarios.ts";

const setupFor = (kind, sampling = {}) => setupOf(scenarioAt({ sampling }), { kind });

/** What endless pulses would give, whose likelihood peaks at the truth exactly. */
function ideal(setup, { delay, spread, snr }) {
  const noise = noiseCovariance(setup);
  const matrix = echoCovariance(setup, { delay, spread }).value.map((value, j) => snr * value + noise[j]);
  const power = matrix.filter((_, j) => j % (setup.window.samples + 1) === 0);
  return { matrix, power, pulses: 1e6 };
}

const simulated = (setup, { spread, snr }, trial) =>
  sampleCovariance(
    simulatorOf(setup, spread).echoes({ delay: 0.2, snr, floor: 1e-6 }, 100, new RandomStream(3, trial)),
    setup.window.samples,
  );

describe.each(["lfm", "msk"])("with %s", (kind) => {
  test.each([-9.3, -2.71, 0.13, 8.9])("an edge at %f cells is found by searching the window", (delay) => {
    const setup = setupFor(kind);
    const sea = { spread: 0.7, snr: 200 };
    const { status, model } = createMlEstimator(setup, sea, ["delay"])(ideal(setup, { ...sea, delay }));
    expect(status).toBe("ok");
    expect(model.delay).toBeCloseTo(delay, 4);
  });

  test.each([0, 0.3, 2.5])("a spread of %f cells and the level are found without being told", (spread) => {
    const setup = setupFor(kind);
    const estimate = createMlEstimator(setup, { spread: NaN, snr: NaN }, ["delay", "swh", "sigma0"]);
    const { status, model } = estimate(ideal(setup, { delay: -1.4, spread, snr: 50 }));
    expect(status).toBe("ok");
    expect(model.delay).toBeCloseTo(-1.4, 3);
    expect(model.spreadSquared).toBeCloseTo(spread ** 2, 3);
    expect(model.snr).toBeCloseTo(50, 1);
  });

  test.each([
    { spread: 0, snr: 1e6 },
    { spread: 1, snr: 30 },
  ])("the table's peak is the likelihood's: %o", (sea) => {
    const setup = setupFor(kind);
    const estimate = createMlEstimator(setup, sea, ["delay"]);
    for (let trial = 0; trial < 5; trial++) {
      const observed = simulated(setup, sea, trial);
      const { score, information } = new Likelihood(setup, observed).at(estimate(observed).model, ["delay"]);
      expect(Math.abs(score[0]) * Math.sqrt(100 / information[0][0])).toBeLessThan(0.02);
    }
  });
});

test("the score is the slope of the cost in every parameter", () => {
  const setup = setupFor("lfm");
  const likelihood = new Likelihood(setup, simulated(setup, { spread: 1, snr: 30 }, 0));
  const model = { delay: 0.5, spreadSquared: 0.8, snr: 20, floor: 1e-3, scale: 1.3 };
  const { score } = likelihood.at(model, Object.keys(model));
  Object.entries(model).forEach(([name, value], a) => {
    const [below, above] = [0.999, 1.001].map(
      (factor) => likelihood.at({ ...model, [name]: factor * value }, []).cost,
    );
    expect((below - above) / (0.002 * value) / score[a], name).toBeCloseTo(1, 3);
  });
});

test("scoring reaches the same peak from far away", () => {
  const setup = setupFor("msk");
  const likelihood = new Likelihood(setup, simulated(setup, { spread: 1, snr: 30 }, 1));
  const [near, far] = [
    { delay: 0.2, spreadSquared: 1, snr: 30 },
    { delay: 4, spreadSquared: 0, snr: 3000 },
  ].map((start) => climbByScoring(likelihood, { ...start, floor: 1e-6, scale: 1 }, Object.keys(start)));
  expect([near.status, far.status]).toEqual(["ok", "ok"]);
  expect(far.model.delay).toBeCloseTo(near.model.delay, 2);
});

test("an edge outside the window is a failure, not an estimate", () => {
  const setup = setupFor("msk");
  const sea = { spread: 1, snr: 100 };
  const observed = ideal(setup, { ...sea, delay: 12 });
  expect(createMlEstimator(setup, sea, ["delay"])(observed).status).toBe("edge-outside");
  expect(createMlEstimator(setup, sea, ["delay", "swh"])(observed).status).toBe("edge-outside");
});
