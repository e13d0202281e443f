/** Tests whether samples follow a fitted model, from their covariance in the basis where the model's is I. */
import { dot, trace } from "./likelihood.ts";

/** In standard deviations of chance. Good samples pass it a few times in ten thousand at the most. */
export const MISFIT_LIMIT = 5;

/** Wilson and Hilferty's cube root, which makes χ²/ν nearly normal. */
function chiSquaredStds(ratio: number, freedom: number): number {
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(ratio) - 1 + variance) / Math.sqrt(variance);
}

/**
 * Ledoit and Wolf's distance of S from I (Annals of Statistics 30, 2002), which holds even with fewer vectors than
 * samples. It sees a wrong spectrum, a tone, and pulses that are not independent.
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

/** How far the samples are from the model, in standard deviations: as a whole, or in the power of any one. */
export function misfitStds(whitened: Float64Array, size: number, pulses: number): number {
  let worst = overallStds(whitened, size, 2 * pulses);
  for (let i = 0; i < size; i++)
    worst = Math.max(worst, Math.abs(chiSquaredStds(whitened[i * size + i], 2 * pulses)));
  return worst;
}
