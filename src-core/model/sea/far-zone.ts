/**
 * The far zone, gathered at a few delays. Its tails fade smoothly with distance, so each ring is shared between the
 * two delays about it. No share is negative, so a covariance stays positive.
 */
import type { Rings } from "./rings.ts";
import type { RingMatrix } from "./waves.ts";

/** From one distance to the next. The tails' power is then interpolated to about 0.3%. */
const RATIO = 1.15;

export function gatheredFarZone(
  { far, tailFrom, profile }: Rings,
  terms: number,
): RingMatrix & { delays: number[] } {
  // Three points this far apart stand for the waves, and their differences for the derivatives.
  const stepAt = (distance: number) => Math.max(Math.sqrt(3) * profile.spread, (RATIO - 1) * distance);
  const [inner, outer] = [far.cuts[0], far.cuts[far.cuts.length - 1]].map((cut) => cut - tailFrom);
  const nearest = inner - stepAt(inner);
  const indexOf = (distance: number) => Math.floor(Math.log(distance / nearest) / Math.log(RATIO));
  const count = indexOf(outer + stepAt(outer)) + 2;
  const distances = Array.from({ length: count }, (_, i) => nearest * RATIO ** i);

  const values = new Float64Array(far.positions.length * terms * count);
  far.positions.forEach((position, ring) => {
    const step = stepAt(position - tailFrom);
    for (let side = -1; side <= 1; side++) {
      const distance = position - tailFrom + side * step;
      const index = indexOf(distance);
      const later = (1 - distances[index] / distance) / (1 - 1 / RATIO);
      const bend = (side === 0 ? -1 : 1 / 2) / step ** 2;
      const parts = [Number(side === 0) + bend * profile.spread ** 2, side / (2 * step), bend];
      for (let term = 0; term < terms; term++) {
        const entry = (ring * terms + term) * count + index;
        values[entry] += far.weights[ring] * parts[term] * (1 - later);
        values[entry + 1] += far.weights[ring] * parts[term] * later;
      }
    }
  });
  return { firstRing: 0, values, delays: distances.map((distance) => tailFrom + distance) };
}
