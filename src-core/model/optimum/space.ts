/** The spectra that the search may choose from: their points, and the linear constraints on the powers there. */
import { greatest } from "d3-array";
import { ascending, evenlySpaced } from "../../numerics/lists.ts";
import type { Inequality, Polytope } from "../../numerics/quadratic-program.ts";
import { ceilingOf, type Mask, STEP_WIDTH } from "./mask.ts";
import { BAND_EDGE, energyFactors, energyOf, placeAmong, powerAt, type Spectrum } from "./spectrum.ts";

export interface Limits {
  /** The most energy beyond ±W/2. */
  outOfBandShare: number;
  mask: Mask | null;
}

/** In W. */
export interface Reach {
  /** The receiver passes nothing beyond this. */
  cutoff: number;
  /** The spectrum ends here. */
  top: number;
}

/** The search's variables are the powers over their `scales`, so that all are of the order of 1. */
export interface Space extends Polytope {
  frequencies: number[];
  scales: number[];
}

/** Of the share outside the band, so that the rounded spectrum is within it too. */
const ROUNDING_ROOM = 1e-6;
const LINES_INSIDE = 16;
/** Up to W from the carrier. Further out each is longer than the last by GROWTH. */
const LINES_OUTSIDE = 12;
const FEWEST_OUTSIDE = 4;
const GROWTH = 1.25;
/** Points are added where the mask bends, until what they miss of it is less than this share of its energy there. */
const MOST_MASK_POINTS = 24;
const MASK_MISS = 2e-4;
/** No good spectrum rises higher than this, inside the band and over its mean outside, so the mask above is moot. */
const HIGHEST_USEFUL = 4;

const reachesOut = (top: number): boolean => top > BAND_EDGE + 2 * STEP_WIDTH;

/** The step down to the pedestal lies just inside the band, where it takes none of the share outside. */
export const isOnPedestal = (frequency: number, top: number): boolean =>
  reachesOut(top) && frequency >= BAND_EDGE;

function pointsOutside(top: number): number[] {
  if (!reachesOut(top)) return [];
  const near = Math.min(top, 1);
  const lines = Math.max(FEWEST_OUTSIDE, Math.ceil(2 * LINES_OUTSIDE * (near - BAND_EDGE)));
  const further = Math.ceil(Math.log(top / near) / Math.log(GROWTH));
  return [
    ...evenlySpaced(BAND_EDGE, near, lines),
    ...Array.from({ length: further }, (_, i) => near * (top / near) ** ((i + 1) / further)),
  ];
}

/** Adds the ceiling's own points, first that which straight lines between those so far miss by the most. */
function withMaskPoints(points: number[], ceiling: Spectrum, usual: (frequency: number) => number): number[] {
  const useful = (frequency: number) =>
    Math.min(powerAt(ceiling, frequency) / usual(frequency), HIGHEST_USEFUL);
  let frequencies = points;
  for (let added = 0; added < MOST_MASK_POINTS; added++) {
    const misses = ceiling.frequencies.map((frequency) => {
      const [i, share] = placeAmong(frequencies, frequency);
      const [from, to] = [frequencies[i], frequencies[i + 1]];
      const line = useful(from) * (1 - share) + useful(to) * share;
      return {
        frequency,
        miss: share * (1 - share) < 1e-6 ? 0 : Math.abs(line - useful(frequency)) * (to - from),
      };
    });
    const worst = greatest(misses, ({ miss }) => miss);
    if (!worst || worst.miss < MASK_MISS) break;
    frequencies = ascending([...frequencies, worst.frequency]);
  }
  return frequencies;
}

/** The most energy that a spectrum ending at `top` can have under the limits. It needs 1. */
export function roomUnder({ outOfBandShare, mask }: Limits, top: number): number {
  if (!mask) return Infinity;
  const ceiling = ceilingOf(mask, top);
  const outside = energyOf(ceiling, BAND_EDGE);
  return energyOf(ceiling) - outside + Math.min(outside, outOfBandShare);
}

/** The mean power outside the band, if all that is allowed there is used. */
export const pedestalOf = ({ outOfBandShare }: Limits, top: number): number =>
  Math.min(1, outOfBandShare / (2 * (top - BAND_EDGE)));

export function spaceOf(limits: Limits, { cutoff, top }: Reach): Space {
  const usual = (frequency: number) => (isOnPedestal(frequency, top) ? pedestalOf(limits, top) : 1);
  const coreEnd = Math.min(top, reachesOut(top) ? BAND_EDGE - STEP_WIDTH : BAND_EDGE);
  const inside = evenlySpaced(0, Math.min(cutoff, coreEnd), LINES_INSIDE);
  // Energy goes past the receiver's edge only where a mask leaves it no other room.
  const ends = cutoff < top ? [cutoff, cutoff + STEP_WIDTH, coreEnd] : [];
  const plain = ascending([...inside, ...pointsOutside(top), ...ends]).filter(
    (frequency, i, all) => i === 0 || frequency - all[i - 1] > STEP_WIDTH / 100,
  );
  const ceiling = limits.mask && ceilingOf(limits.mask, plain[plain.length - 1]);
  const frequencies = ceiling ? withMaskPoints(plain, ceiling, usual) : plain;
  const scales = frequencies.map((frequency) =>
    Math.min(usual(frequency), ceiling ? powerAt(ceiling, frequency) : Infinity),
  );

  const inequalities: Inequality[] = frequencies.map((_, i) => ({ terms: [[i, -1]], limit: 0 }));
  const outside = energyFactors(frequencies, BAND_EDGE).flatMap((factor, i): Inequality["terms"] =>
    factor > 0 ? [[i, (factor * scales[i]) / limits.outOfBandShare]] : [],
  );
  if (outside.length > 0) inequalities.push({ terms: outside, limit: 1 - ROUNDING_ROOM });
  // Both are straight between their points, so the spectrum is under the ceiling if it is so at each of those.
  for (const frequency of ceiling ? ascending([...frequencies, ...ceiling.frequencies]) : []) {
    const [i, share] = placeAmong(frequencies, frequency);
    const factors = [(1 - share) * scales[i], share * scales[i + 1]];
    const highest = ceiling ? powerAt(ceiling, frequency) : Infinity;
    const size = Math.max(highest, ...factors);
    inequalities.push({ terms: factors.map((factor, k) => [i + k, factor / size]), limit: highest / size });
  }
  const sum = energyFactors(frequencies).map((factor, i) => factor * scales[i]);
  return { frequencies, scales, sum, inequalities };
}
