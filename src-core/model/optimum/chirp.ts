/**
 * A constant-envelope chirp that dwells at each frequency in proportion to the energy wanted there. By stationary
 * phase a long one has nearly that spectrum. Its law is odd in time, so the pulse and its spectrum are even.
 */
import { cumsum } from "d3-array";
import FFT from "fft.js";

/** The later half: straight lines, from the pulse's middle. Two frequencies at one time are a jump. */
export interface FrequencyLaw {
  /** In cells. */
  times: number[];
  /** In W. */
  frequencies: number[];
}

export interface Chirp {
  law: FrequencyLaw;
  /** Samples in a cell. */
  rate: number;
  samples: number;
}

/** `powers` are level across equal bins of frequency, `binWidth` wide, from 0 up. */
export function chirpOf(powers: number[], binWidth: number, rate: number, samples: number): Chirp {
  const totals = [0, ...cumsum(powers.slice(0, powers.findLastIndex((power) => power > 0) + 1))];
  const times = totals.map((total) => (total / totals[totals.length - 1]) * (samples / (2 * rate)));
  return { law: { times, frequencies: times.map((_, i) => i * binWidth) }, rate, samples };
}

/** At the middles of equal steps across the pulse, with an amplitude of 1. */
export function samplesOf({ law: { times, frequencies }, rate, samples }: Chirp): {
  i: Float64Array;
  q: Float64Array;
} {
  const [i, q] = [new Float64Array(samples), new Float64Array(samples)];
  let [line, cycles] = [0, 0];
  for (let k = samples >> 1; k < samples; k++) {
    const time = (k - (samples - 1) / 2) / rate;
    for (; times[line + 1] <= time; line++)
      cycles += ((frequencies[line] + frequencies[line + 1]) / 2) * (times[line + 1] - times[line]);
    const since = time - times[line];
    const slope = (frequencies[line + 1] - frequencies[line]) / (times[line + 1] - times[line]);
    const phase = 2 * Math.PI * (cycles + since * (frequencies[line] + (slope * since) / 2));
    i[k] = i[samples - 1 - k] = Math.cos(phase);
    q[k] = q[samples - 1 - k] = Math.sin(phase);
  }
  return { i, q };
}

/** The spectrum of the samples themselves, which ends at half their rate. */
export interface OwnSpectrum {
  /** The share of the energy within ±`frequency`. */
  within(frequency: number): number;
  /** The size of the autocorrelation at each whole number of samples, from 1 at none. */
  autocorrelation(): Float64Array;
}

/** Short pulses are padded further, as their spectrum's ripple must be resolved and not just summed. */
const PADDED_TO = 2 ** 16;

/** For chirps of this many samples. */
export function spectrumMeter(samples: number): (chirp: Chirp) => OwnSpectrum {
  const size = Math.max(PADDED_TO, 2 ** Math.ceil(Math.log2(2 * samples)));
  const fft = new FFT(size);
  const [signal, bins] = [new Float64Array(2 * size), new Float64Array(2 * size)];

  return (chirp) => {
    const { i, q } = samplesOf(chirp);
    i.forEach((real, k) => {
      signal[2 * k] = real;
      signal[2 * k + 1] = q[k];
    });
    fft.transform(bins, signal);
    const shares = new Float64Array(size / 2 + 1).map(
      (_, bin) => (bins[2 * bin] ** 2 + bins[2 * bin + 1] ** 2) / (size * samples),
    );
    const totals = cumsum(shares, (share, bin) => (bin > 0 ? shares[bin - 1] + share : 0));
    return {
      within(frequency) {
        const place = Math.min((frequency / chirp.rate) * size, size / 2);
        const bin = Math.min(Math.floor(place), size / 2 - 1);
        return totals[bin] + (place - bin) * (totals[bin + 1] - totals[bin]);
      },
      autocorrelation() {
        const both = new Float64Array(2 * size).map((_, k) =>
          k % 2 ? 0 : shares[Math.min(k / 2, size - k / 2)],
        );
        fft.transform(bins, both);
        return new Float64Array(samples).map((_, lag) => Math.abs(bins[2 * lag]));
      },
    };
  };
}
