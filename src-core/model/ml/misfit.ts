/** Tests whether samples follow a fitted model, from their covariance in the basis where the model's is I. */
import { dot, trace, type Evaluation } from "./likelihood.ts";
import { inverseInformation } from "./scoring.ts";

/** In standard deviations of chance. Good samples seldom pass it. */
export const MISFIT_LIMIT = 5;

/** Wilson and Hilferty's cube root, which makes χ²/ν nearly normal. */
function chiSquaredStds(ratio: number, freedom: number): number {
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(ratio) - 1 + variance) / Math.sqrt(variance);
}

/**
 * Ledoit and Wolf's distance of S from I (Annals of Statistics 30, 2002), which holds even with fewer vectors than
 * samples. It sees a wrong spectrum, and pulses that are not independent.
 */
function overallStds(whitened: Float64Array, size: number, vectors: number): number {
  const total = trace(whitened, size);
  const distance = vectors * (dot(whitened, whitened) - 2 * total + size) - total ** 2 + size ** 2;
  const [mean, std] = [size * (size + 1) - 2 * (size / vectors), 2 * Math.sqrt(size * (size + 1))];
  // The smaller of the two counts sets how many terms the distance really has, and so how skewed it is.
  const terms = Math.min(size, vectors);
  const freedom = (terms * (terms - 1)) / 2;
  return chiSquaredStds(1 + ((distance - mean) / std) * Math.sqrt(2 / freedom), freedom);
}

const POWER_STEPS = 60;

/**
 * The largest eigenvalue against Johnstone's law (Annals of Statistics 29, 2001). It sees one stray component,
 * such as a tone, long before the whole matrix shows it. The law's scale is not quite a normal's: chance passes 5
 * once in 100,000.
 */
function strongestStds(whitened: Float64Array, size: number, vectors: number): number {
  let direction = new Float64Array(size).map((_, i) => Math.sin(i * i + 1));
  let largest = 0;
  for (let step = 0; step < POWER_STEPS; step++) {
    const unit = direction.map((value) => value / (largest || 1));
    direction = unit.map((_, i) => dot(whitened.subarray(i * size, (i + 1) * size), unit));
    largest = Math.sqrt(dot(direction, direction));
  }
  const [a, b] = [Math.sqrt(vectors - 0.5), Math.sqrt(size - 0.5)];
  return (vectors * largest - (a + b) ** 2) / ((a + b) * Math.cbrt(1 / a + 1 / b));
}

/** Rao's score test: how much likelier the samples would be if what was held fixed were fitted too. */
function heldStds({ score, information }: Evaluation, held: number, pulses: number): number {
  const inverse = inverseInformation(information);
  if (!inverse) return 0;
  const outer = Float64Array.from(score.flatMap((a) => score.map((b) => a * b)));
  // One more for s² or the floor, either of which may have stopped at its lower limit.
  return chiSquaredStds((pulses * dot(inverse, outer)) / (held + 1), held + 1);
}

/**
 * How far the samples are from a fitted model, in standard deviations: as a whole, in one component, in the power
 * of one sample, or in a value that the fit held fixed. `fitted` covers the unknowns and the `held` others.
 */
export function misfitStds(fitted: Evaluation, held: number, size: number, pulses: number): number {
  const { whitened } = fitted;
  let worst = Math.max(
    overallStds(whitened, size, 2 * pulses),
    strongestStds(whitened, size, 2 * pulses),
    heldStds(fitted, held, pulses),
  );
  for (let i = 0; i < size; i++)
    worst = Math.max(worst, Math.abs(chiSquaredStds(whitened[i * size + i], 2 * pulses)));
  return worst;
}
