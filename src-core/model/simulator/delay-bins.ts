/** The fine grid of delays into which the sea's reflections are summed before the pulse is applied. */
import type { Window } from "../../scenario/setup.ts";
import type { Pulse } from "../../waveforms/pulse.ts";

/** Bin b lies b·width after the window's leading-edge sample, so every sample falls on a bin. */
export interface DelayBins {
  /** In cells. */
  width: number;
  perSample: number;
}

/** A run of bins, both ends included. */
export interface BinRange {
  first: number;
  last: number;
}

/** How closely a cubic through four bins must follow the pulse, as a share of its peak. */
const INTERPOLATION_TOLERANCE = 3e-4;
const FEWEST_PER_SAMPLE = 4;
const MOST_PER_SAMPLE = 256;
const CHECKED_BINS = 256;

export const binCount = ({ first, last }: BinRange): number => Math.max(0, last - first + 1);

/** Lagrange's weights of bins −1, 0, 1 and 2 for a point `t` of the way from bin 0 to bin 1. */
export const cubicWeights = (t: number): number[] => [
  (-t * (t - 1) * (t - 2)) / 6,
  ((t + 1) * (t - 1) * (t - 2)) / 2,
  (-(t + 1) * t * (t - 2)) / 2,
  ((t + 1) * t * (t - 1)) / 6,
];

function interpolationError(pulse: Pulse, width: number): number {
  const weights = cubicWeights(0.5);
  let worst = 0;
  for (let bin = 0; bin < CHECKED_BINS; bin++) {
    const cubic = weights.reduce((sum, weight, j) => sum + weight * pulse.at((bin + j - 1) * width), 0);
    worst = Math.max(worst, Math.abs(cubic - pulse.at((bin + 0.5) * width)));
  }
  return worst / pulse.at(0);
}

/** The coarsest bins that resolve the pulse. */
export function delayBins(pulse: Pulse, { oversampling }: Window): DelayBins {
  const widthOf = (perSample: number): number => 1 / (oversampling * perSample);
  let perSample = FEWEST_PER_SAMPLE;
  while (
    perSample < MOST_PER_SAMPLE &&
    interpolationError(pulse, widthOf(perSample)) > INTERPOLATION_TOLERANCE
  ) {
    perSample = Math.ceil(1.25 * perSample);
  }
  return { width: widthOf(perSample), perSample };
}

/** The bins on which the first and the last sample fall. */
export const windowBins = ({ samples, leadingEdgeSample }: Window, { perSample }: DelayBins): BinRange => ({
  first: -leadingEdgeSample * perSample,
  last: (samples - 1 - leadingEdgeSample) * perSample,
});

/** ρ at whole bins from −`reach` to `reach`. */
export function pulseTaps(pulse: Pulse, { width }: DelayBins, reach: number): Float64Array {
  const taps = new Float64Array(2 * reach + 1);
  for (let lag = 0; lag <= reach; lag++) taps[reach + lag] = taps[reach - lag] = pulse.at(lag * width);
  return taps;
}
