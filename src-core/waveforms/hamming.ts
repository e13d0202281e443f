/**
 * A receiver that tapers the band with H(f) = 0.54 + 0.46·cos(2πf/W) inside ±W/2. The filter is then not matched:
 * the pulse is the transform of S·H and the noise's correlation that of S·H², neither scaled back to 1.
 */
import type { Pulse } from "./types.ts";

/** H is zero beyond this, in W. */
export const HAMMING_EDGE = 0.5;

export const HAMMING_LEVEL = 0.54;
export const HAMMING_RIPPLE = 0.46;

/** The cosine across the band is a copy one cell to either side. */
const tapered =
  (at: Pulse["at"]): Pulse["at"] =>
  (time) =>
    HAMMING_LEVEL * at(time) + (HAMMING_RIPPLE / 2) * (at(time - 1) + at(time + 1));

/** `plain` has no power beyond HAMMING_EDGE. */
export function hammingWeighted(plain: Pulse): Pulse {
  const at = tapered(plain.at);
  return {
    ...plain,
    at,
    noiseAt: tapered(at),
    flatBand: undefined,
    spectrum: (frequency) =>
      plain.spectrum(frequency) * (HAMMING_LEVEL + HAMMING_RIPPLE * Math.cos(2 * Math.PI * frequency)),
    nearReach: plain.nearReach + 1,
  };
}

/** The covariance of thermal noise at two times `lag` apart, behind any receiver. */
export const noiseCorrelation = (pulse: Pulse, lag: number): number => (pulse.noiseAt ?? pulse.at)(lag);
