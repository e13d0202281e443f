/**
 * Climbs the likelihood in the delay alone, for many echoes of one model. R⁻¹ is kept at the delays of a grid
 * that is halved as needed, so a point of the likelihood costs samples² steps and not samples³.
 */
import { echoCovariance, noiseCovariance } from "../covariance/echo.ts";
import { transposed, transposedTimes } from "../../numerics/kernels/dense.ts";
import { Recent } from "../../numerics/recent.ts";
import type { Setup } from "../../scenario/setup.ts";
import { covarianceOf, dot, inBasis, whiteningOf, type EchoModel, type Whitening } from "./likelihood.ts";
import { limitsOf, type MlFit } from "./limits.ts";
import { searchStep } from "./search.ts";
import type { SampleCovariance } from "./sample-covariance.ts";

/** Above this, too few matrices fit in the table for it to pay. */
export const MOST_TABLE_SAMPLES = 512;
const MOST_KEPT_VALUES = 12_000_000;

/** In standard deviations. Halving the grid cuts the error 16 times, so far less than this is left. */
const SETTLED_CHANGE = 0.05;
const MOST_HALVINGS = 12;

interface GridPoint {
  logDeterminant: number;
  /** The lower triangle of R⁻¹, with what lies above the diagonal added to it. */
  inverse: Float64Array;
}

function lowerTriangle(matrix: Float64Array, size: number, offDiagonalWeight: number): Float64Array {
  const packed = new Float64Array((size * (size + 1)) / 2);
  for (let i = 0, next = 0; i < size; i++) {
    for (let j = 0; j < i; j++) packed[next++] = offDiagonalWeight * matrix[i * size + j];
    packed[next++] = matrix[i * size + i];
  }
  return packed;
}

interface Dip {
  /** In steps from the middle. */
  offset: number;
  curvature: number;
  /** Whether the steps are fine enough for the costs to lie near a parabola. */
  resolved: boolean;
}

/** The lowest point of the quartic through five costs whose middle one is the least. */
function lowestPoint([farLeft, left, middle, right, farRight]: number[]): Dip {
  const first = (8 * (right - left) - farRight + farLeft) / 12;
  const second = (16 * (right + left) - 30 * middle - farRight - farLeft) / 12;
  const third = (farRight - farLeft) / 2 - right + left;
  const fourth = farRight + farLeft - 4 * (right + left) + 6 * middle;
  let [low, high] = [-1, 1];
  while (high - low > 1e-9) {
    const x = (low + high) / 2;
    if (first + x * (second + x * (third / 2 + (x * fourth) / 6)) > 0) high = x;
    else low = x;
  }
  const resolved = Math.abs(third) + Math.abs(fourth) < second / 2;
  return { offset: low, curvature: left - 2 * middle + right, resolved };
}

function factorised(covariance: Float64Array, size: number): Whitening {
  const whitening = whiteningOf(covariance, size);
  if (!whitening) throw new Error("The echo's covariance could not be factorised.");
  return whitening;
}

/** For each echo, gives the function that climbs from a start. `model` holds all but the delay, with scale 1 and the floor ε. */
export function delayTable(
  setup: Setup,
  model: Omit<EchoModel, "delay">,
): (observed: SampleCovariance) => (start: EchoModel) => MlFit {
  const size = setup.window.samples;
  const noise = noiseCovariance(setup);
  // Everything is held in the basis where the noise is white, or the sum R⁻¹·S would lose the digits of 1/ε.
  const { basis } = factorised(noise, size);
  const whiteNoise = inBasis(noise, basis, size);
  const points = new Recent<GridPoint>(MOST_KEPT_VALUES, ({ inverse }) => inverse.length);
  const unit = searchStep(setup.window);
  const { min, max } = limitsOf(setup.window).delay;

  /** Positions count search steps, and are exact in binary. */
  const pointAt = (position: number): GridPoint =>
    points.get(String(position), () => {
      const echo = echoCovariance(setup, {
        delay: position * unit,
        spread: Math.sqrt(model.spreadSquared),
      }).value;
      const whitening = factorised(covarianceOf(inBasis(echo, basis, size), whiteNoise, model.snr), size);
      const rows = transposed(whitening.basis, size);
      const inverse = lowerTriangle(transposedTimes(rows, rows, size), size, 2);
      return { logDeterminant: whitening.logDeterminant, inverse };
    });

  return ({ matrix, pulses }) => {
    const observed = lowerTriangle(inBasis(matrix, basis, size), size, 1);
    const costs = new Map<number, number>();
    const costAt = (position: number): number => {
      let cost = costs.get(position);
      if (cost === undefined) {
        const { logDeterminant, inverse } = pointAt(position);
        costs.set(position, (cost = logDeterminant + dot(inverse, observed)));
      }
      return cost;
    };

    return (start) => {
      let position = Math.round(start.delay / unit);
      let estimate = Infinity;
      const fit = (status: MlFit["status"], at: number): MlFit => ({
        status,
        model: { ...model, delay: at * unit },
        cost: costAt(position),
      });
      for (let step = 1; step > 2 ** -MOST_HALVINGS; step /= 2) {
        const downhill = costAt(position + step) < costAt(position - step) ? step : -step;
        while (costAt(position + downhill) < costAt(position)) {
          position += downhill;
          if (position * unit <= min || position * unit >= max) return fit("edge-outside", position);
        }
        const { offset, curvature, resolved } = lowestPoint(
          [-2, -1, 0, 1, 2].map((j) => costAt(position + j * step)),
        );
        const change = Math.abs(position + offset * step - estimate);
        estimate = position + offset * step;
        // Two coarse grids can agree by chance, so on such a grid the error may be a whole step.
        const doubt = resolved ? change / step : Math.max(1, change / step);
        if (doubt * Math.sqrt(pulses * curvature) < SETTLED_CHANGE) return fit("ok", estimate);
      }
      return fit("no-convergence", estimate);
    };
  };
}
