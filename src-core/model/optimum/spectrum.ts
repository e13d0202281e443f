/** The upper half of an even energy spectrum: straight lines between points, and zero past the last. */
import { bisectRight } from "d3-array";
import { dot } from "../../numerics/lists.ts";

/** Frequency is in W and starts at 0. At unit energy, ideal LFM has the power 1. */
export interface Spectrum {
  frequencies: number[];
  powers: number[];
}

export const BAND_EDGE = 0.5;

/** The line that a frequency lies on, by its first point, and the share of the way along it. */
export function placeAmong(frequencies: number[], frequency: number): [index: number, share: number] {
  const index = bisectRight(frequencies, frequency, 1, frequencies.length - 1) - 1;
  return [index, (frequency - frequencies[index]) / (frequencies[index + 1] - frequencies[index])];
}

export function powerAt({ frequencies, powers }: Spectrum, frequency: number): number {
  if (frequency > frequencies[frequencies.length - 1]) return 0;
  const [index, share] = placeAmong(frequencies, frequency);
  return powers[index] * (1 - share) + powers[index + 1] * share;
}

/** What a unit of power at each point adds to the energy beyond ±`from`. */
export function energyFactors(frequencies: number[], from = 0): number[] {
  const factors = frequencies.map(() => 0);
  for (let i = 0; i + 1 < frequencies.length; i++) {
    const width = frequencies[i + 1] - frequencies[i];
    const share = Math.min(Math.max((frequencies[i + 1] - from) / width, 0), 1);
    factors[i] += width * share * share;
    factors[i + 1] += width * share * (2 - share);
  }
  return factors;
}

export const energyOf = ({ frequencies, powers }: Spectrum, from = 0): number =>
  dot(energyFactors(frequencies, from), powers);

export const shareOutside = (spectrum: Spectrum): number =>
  energyOf(spectrum, BAND_EDGE) / energyOf(spectrum);

export function withUnitEnergy(spectrum: Spectrum): Spectrum {
  const energy = energyOf(spectrum);
  return { frequencies: spectrum.frequencies, powers: spectrum.powers.map((power) => power / energy) };
}

/** For each point, the pulse ρ at `times` of a unit of power there, behind a filter that ends on the point `cutoff`. */
export function pulsesOfPoints(frequencies: number[], cutoff: number, times: number[]): Float64Array[] {
  const pulses = frequencies.map(() => new Float64Array(times.length));
  for (let i = 0; i + 1 < frequencies.length && frequencies[i] < cutoff; i++) {
    const width = frequencies[i + 1] - frequencies[i];
    for (let k = 0; k < times.length; k++) {
      // A line is its mean and a tilt about its middle.
      const x = Math.PI * width * times[k];
      const phase = Math.PI * (frequencies[i] + frequencies[i + 1]) * times[k];
      const isSmall = Math.abs(x) < 1e-3;
      const sinc = isSmall ? 1 - (x * x) / 6 : Math.sin(x) / x;
      const mean = sinc * Math.cos(phase);
      const tilt = (isSmall ? x / 3 : (sinc - Math.cos(x)) / x) * Math.sin(phase);
      pulses[i][k] += width * (mean + tilt);
      pulses[i + 1][k] += width * (mean - tilt);
    }
  }
  return pulses;
}
