import { describe, expect, test } from "vitest";
import { goalOf, reachOf, shapeOf } from "../../../../../src-core/analyses/optimise/compute/problem.ts";
import { objectiveOf } from "../../../../../src-core/model/optimum/objective.ts";
import { withUnitEnergy } from "../../../../../src-core/model/optimum/spectrum.ts";
import { cellM } from "../../../../../src-core/scenario/units.ts";
import { boundOf, REFERENCE, smallScenario } from "../../analyses/optimise/scenarios.ts";

const inCm = ({ instrument }, value) =>
  (100 * cellM(instrument) * Math.exp(value)) / Math.sqrt(instrument.pulses);
const on = (sigmaZM) => ({ sea: { sigmaZM }, operatingPoint: { q0Db: -35, sigmaZM: sigmaZM[0] } });

const SETTINGS = {
  "in flight": {},
  "the delay alone": { unknowns: ["delay"] },
  "a calm sea": on([0]),
  "two seas": { ...on([0.25, 0.75]), optimise: { seas: "all" } },
  mispointing: { instrument: { mispointingDeg: 0.4 } },
  "a Hamming window": { instrument: { receiverWindow: "hamming" } },
  undersampling: { sampling: { oversampling: 0.5, samples: 24, leadingEdgeSample: 8, delayOffsets: 4 } },
  "correlated pulses": { instrument: { correlatedPulses: true, carrierGHz: 13.575, pulseRateHz: 6000 } },
};

describe.each(Object.entries(SETTINGS))("with %s", (_, settings) => {
  const scenario = smallScenario(settings);
  const reach = reachOf(scenario);
  const frequencies = [0, 0.2, 0.45, 0.5, 0.7, 1].filter((frequency) => frequency <= reach.top);
  const spectrum = withUnitEnergy({
    frequencies,
    powers: [1.2, 0.8, 1.1, 0.05, 0.02, 0.01].slice(0, frequencies.length),
  });
  const objective = () => objectiveOf(goalOf(scenario, reach, "fine"), frequencies);

  test("the search's bound is the full model's", async () => {
    const { rangeCm } = await boundOf(scenario, { id: "own", ...shapeOf(scenario, spectrum) });
    expect(Math.abs(inCm(scenario, objective()(spectrum.powers, false).value) / rangeCm - 1)).toBeLessThan(
      1e-3,
    );
  });

  test("the gradient is that of central differences", () => {
    const evaluate = objective();
    const { gradient } = evaluate(spectrum.powers);
    spectrum.powers.forEach((power, i) => {
      const [up, down] = [1.001, 0.999].map(
        (factor) => evaluate(spectrum.powers.with(i, factor * power), false).value,
      );
      expect((up - down) / (0.002 * power * gradient[i])).toBeCloseTo(1, 3);
    });
  });
});

test.each(REFERENCE)(
  "the reference spectrum of $id has its reference bound",
  ({ scenario, frequencyMHz, power, bestKnownCm }) => {
    const objective = objectiveOf(
      goalOf(scenario, reachOf(scenario), "fine"),
      frequencyMHz.map((frequency) => frequency / 320),
    );
    expect(inCm(scenario, objective(power, false).value) / bestKnownCm).toBeCloseTo(1, 3.5);
  },
);
