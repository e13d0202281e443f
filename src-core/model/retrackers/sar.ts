/** The delay-Doppler retracker `sar3`: delay, SWH and amplitude from the multilooked echo, unweighted. */
import type { Setup } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import { dopplerBeams, multilookedEcho } from "../covariance/beams.ts";
import type { Echo, EchoState } from "../covariance/echo.ts";
import { multilookPower } from "./multilook-power.ts";
import { newPowerShape } from "./power-model.ts";
import { createRetracker, type EchoFit, pointingLoss, type RetrackerFit } from "./retracker.ts";

/** The multilooked echo is the power of I or Q at each gate, summed over every beam of every look. */
interface SarRetracker {
  /** `onStep` is called while the fit waits for new parts of its table. */
  retrack(multilook: Float64Array, onStep?: () => void): RetrackerFit;
  fittedPower(fit: EchoFit): Float64Array;
}

/** `looks` holds each look's pulses, which is its number of beams. `noiseLevel` is the known noise power in one beam. */
export function createSarRetracker(
  setup: Setup,
  train: Train,
  looks: number[],
  noiseLevel: number,
): SarRetracker {
  const { samples } = setup.window;
  // A short look has wider beams, and would bias a fit that took it for a full one.
  const kinds = [...new Set(looks)].map((beams) => ({
    train: { ...train, beams },
    count: looks.filter((pulses) => pulses === beams).length,
  }));

  const noise = new Float64Array(samples);
  for (const { train, count } of kinds) {
    for (const { gates } of dopplerBeams(setup, train)) {
      for (let i = 0; i < gates; i++) noise[i] += count * noiseLevel;
    }
  }

  let onTableStep: (() => void) | undefined;
  function echoAt(state: EchoState): Echo {
    const sums = [0, 1, 2].map(() => new Float64Array(samples));
    for (const { train, count } of kinds) {
      const { value, derivatives } = multilookedEcho({ setup, train, ...state }, onTableStep);
      [value, ...derivatives].forEach((part, term) =>
        part.forEach((power, i) => (sums[term][i] += count * power)),
      );
    }
    return { value: sums[0], derivatives: sums.slice(1) };
  }

  const model = multilookPower(setup, echoAt);
  const fit = createRetracker(setup, { retracker: "ls3", noise: { level: 0 } }, model);
  return {
    retrack(multilook, onStep) {
      onTableStep = onStep;
      return fit(multilook.map((power, i) => power - noise[i]));
    },
    fittedPower({ delay, spreadSquared, amplitude }) {
      const shape = newPowerShape(samples);
      model.evaluate(delay, spreadSquared, null, 0, shape);
      return shape.value.map((power, i) => noise[i] + amplitude * pointingLoss(setup, null) * power);
    },
  };
}
