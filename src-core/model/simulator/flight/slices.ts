/** The sea cut into slices by delay, each thin enough to reflect from one place. Delays count from the nadir's. */
import { sampleTimes, type Setup } from "../../../scenario/setup.ts";
import type { Pulse } from "../../../waveforms/pulse.ts";
import { litDelay } from "../antenna.ts";
import { ELEVATION_REACH } from "../facets.ts";

/** In cells. */
export interface Slice {
  delay: number;
  thickness: number;
}

export interface SlicedSea {
  /** s, in cells; never zero. */
  spread: number;
  /** The most cycles that the phase of a facet at a flat delay of u cells turns while it is remembered, over √u. */
  turns: number;
}

/** Slices are thin to this many cycles of the pulse outside the window. */
const MARGIN_CYCLES = 8;
/** Beyond that, each is this share of its distance from the window. */
const FAR_SHARE = 1 / 6;
/** The slices that the leading edge adds within one s of its middle, and within each further factor of e. */
const EDGE_SLICES = 3;
/** The waves smooth away all but 10⁻⁴ of what changes faster than this many cycles in one s. */
const CYCLES_A_SPREAD = 0.7;

/** Slices a cell, for the pulse, the edge and the Doppler shifts together. It is smooth, so sums converge fast. */
function densityOf(
  pulse: Pulse,
  oversampling: number,
  { spread, turns }: SlicedSea,
): (delay: number) => number {
  // A power has twice the pulse's frequencies. Where those never end, the samples set what can be seen.
  const forPulse = Math.max(3 * pulse.detail, pulse.bandEdge === Infinity ? 4 * oversampling : 0);
  return (delay) => {
    const fromEdge = Math.hypot(spread, delay);
    const forDoppler = 1 / Math.hypot(spread / CYCLES_A_SPREAD, (2 * Math.sqrt(fromEdge)) / turns);
    return forPulse + EDGE_SLICES / fromEdge + forDoppler;
  };
}

/** The delay one slice further on, by a step of Runge and Kutta's. */
function nextDelay(delay: number, density: (delay: number) => number): number {
  const first = 1 / density(delay);
  const second = 1 / density(delay + first / 2);
  const third = 1 / density(delay + second / 2);
  return delay + (first + 2 * second + 2 * third + 1 / density(delay + third)) / 6;
}

/**
 * The sea that only sidelobes reach, from `near` to `far` cells outside the window's end at `end`. Its slices come in
 * pairs a quarter of a sidelobe's cycle apart, so that their power does not depend on where in the cycle they lie.
 */
function farSlices(pulse: Pulse, end: number, side: 1 | -1, near: number, far: number): Slice[] {
  if (far <= near) return [];
  const count = Math.ceil(Math.log(far / near) / FAR_SHARE);
  const share = Math.log(far / near) / count;
  return Array.from({ length: count }, (_, j) => near * Math.exp((j + 0.5) * share)).flatMap((distance) =>
    [-1, 1].map((half) => ({
      delay: end + side * distance + half / (8 * pulse.detail),
      thickness: (distance * share) / 2,
    })),
  );
}

/** All the sea that the window's samples see, with the nadir up to one sample late. */
export function slicesOf({ beam, window }: Setup, pulse: Pulse, sea: SlicedSea): Slice[] {
  const opens = sampleTimes(window, 1 / window.oversampling)[0];
  const closes = sampleTimes(window, 0)[window.samples - 1];
  const waves = ELEVATION_REACH * sea.spread;
  const first = Math.max(-waves, opens - pulse.support);
  const last = Math.min(litDelay(beam) + waves, closes + pulse.support);
  const margin = MARGIN_CYCLES / pulse.detail;
  const density = densityOf(pulse, window.oversampling, sea);

  const start = Math.max(first, opens - margin);
  const slices = farSlices(pulse, opens, -1, margin, opens - first);
  let delay = start + 0.5 / density(start);
  for (; delay < Math.min(last, closes + margin); delay = nextDelay(delay, density)) {
    slices.push({ delay, thickness: 1 / density(delay) });
  }
  const seam = delay - 0.5 / density(delay);
  return last > closes + margin
    ? [...slices, ...farSlices(pulse, closes, 1, seam - closes, last - closes)]
    : slices;
}
