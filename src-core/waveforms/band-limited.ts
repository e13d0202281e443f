import type { Pulse, Transmission } from "./types.ts";

/** After this many cycles the tail that a sharp band edge leaves may be treated as a slowly fading sinusoid. */
export const TAIL_CYCLES = 24;

interface CutSpectrum {
  /** The transform of the spectrum within ±`cutoff`. */
  at: Pulse["at"];
  spectrum(frequency: number): number;
  cutoff: number;
  /** How long ρ takes to settle into its tail. */
  settling?: number;
}

export function bandLimitedPulse({ at, spectrum, cutoff, settling = 0 }: CutSpectrum): Pulse {
  return {
    at,
    spectrum: (frequency) => (Math.abs(frequency) <= cutoff ? spectrum(Math.abs(frequency)) : 0),
    support: Infinity,
    bandEdge: cutoff,
    detail: cutoff,
    kinks: [],
    nearReach: settling + TAIL_CYCLES / cutoff,
  };
}

/** A waveform whose spectrum ends at `bandEdge`, and whose pulse is known for any lower cutoff. */
export function bandLimited(bandEdge: number, lowPass: (cutoff: number) => Pulse): Transmission {
  return {
    pulse: lowPass(bandEdge),
    powerWithin: (frequency) => (frequency > 0 ? lowPass(Math.min(frequency, bandEdge)).at(0) : 0),
    lowPass,
    chipLength: null,
  };
}
