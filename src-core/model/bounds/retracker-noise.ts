/**
 * The predicted noise of the conventional retrackers, for one pulse. They fit the mean power P = diag R by least
 * squares, with the noise level known. With J the Jacobian of P and Ω the weights, a small error in P moves the
 * fit by H = (JᵀΩJ)⁻¹·JᵀΩ times it, and the powers of Gaussian samples have the covariance C[i][j] = R[i][j]²,
 * or more where the pulses are correlated.
 */
import { type EchoState, echoPower } from "../covariance/echo.ts";
import { samplerOf } from "../covariance/integrals.ts";
import { noiseByLag } from "../covariance/noise.ts";
import { type Speckle, speckleOf } from "../covariance/speckle.ts";
import type { Retracker } from "../../scenario/types.ts";
import type { Setup } from "../../scenario/setup.ts";
import { fitCurves, type Fitted } from "./curve-fit.ts";
import { identify } from "./identify.ts";

/**
 * Row `index` of H: how far that parameter moves for a unit error in each sample. `jacobian` has one array a
 * parameter. Null where the fit cannot tell the parameter from the others.
 */
export function fitSensitivity(
  jacobian: ArrayLike<number>[],
  weights: ArrayLike<number>,
  index: number,
): Float64Array | null {
  const count = jacobian.length;
  const normal = new Array<number>(count * count).fill(0);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b <= a; b++) {
      let sum = 0;
      for (let i = 0; i < weights.length; i++) sum += weights[i] * jacobian[a][i] * jacobian[b][i];
      normal[a * count + b] = normal[b * count + a] = sum;
    }
  }
  const found = identify(normal, index);
  if (!found) return null;
  const sensitivity = new Float64Array(weights.length);
  for (let a = 0; a < count; a++) {
    for (let i = 0; i < weights.length; i++) sensitivity[i] += found.row[a] * jacobian[a][i] * weights[i];
  }
  return sensitivity;
}

/** A curve of delay noise for each retracker, at one true delay. */
export function retrackerNoiseAt(
  setup: Setup,
  state: EchoState,
  retrackers: Retracker[],
  knee: number,
  speckle: Speckle = speckleOf(setup, state, null),
): Fitted {
  const noise = noiseByLag(samplerOf(setup));
  const power = echoPower(setup, state, ["delay", "spreadSquared", "mispointingSquared"]);
  const [byDelay, bySpread, byMispointing] = power.derivatives;
  // Leaving k out of the Jacobian makes the result σ·k.
  const three = [byDelay, bySpread, power.value];
  const even = power.value.map(() => 1);

  function sensitivities(retracker: Retracker, snrs: number[]): (Float64Array | null)[] {
    if (retracker === "wls3") {
      return snrs.map((snr) => {
        const weights = power.value.map((value) => 1 / (snr * value + noise[0]) ** 2);
        return fitSensitivity(three, weights, 0);
      });
    }
    const sensitivity = fitSensitivity(retracker === "ls4" ? [...three, byMispointing] : three, even, 0);
    return snrs.map(() => sensitivity);
  }

  const fitted = fitCurves(knee, (snrs) => {
    const stds = retrackers.map((retracker) => {
      const rows = sensitivities(retracker, snrs);
      return rows.every((row) => row !== null) ? speckle.variances(snrs, rows).map(Math.sqrt) : null;
    });
    return snrs.map((_, i) => stds.map((std) => std && std[i]));
  });
  return { ...fitted, relativeError: Math.max(fitted.relativeError, speckle.relativeError) };
}
