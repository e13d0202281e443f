/**
 * I/Q samples of echoes by equation (1): reflections from a random sea, summed into fine bins of delay and
 * passed through the pulse, plus filtered noise and the white floor. Whatever the bins' errors, every echo is a
 * sum of whole pulses, so nothing leaks out of the band, where the likelihood would magnify it by 1/ε.
 */
import { transposed, transposedTimes } from "../../numerics/kernels/dense.ts";
import { Recent } from "../../numerics/recent.ts";
import type { Setup } from "../../scenario/setup.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import { binCount, cubicWeights, delayBins, pulseTaps, windowBins, type BinRange } from "./delay-bins.ts";
import { distantShapes, type DistantShapes } from "./distant-sea.ts";
import { Facets } from "./facets.ts";
import { binPowers, litBins, type Sea } from "./far-field.ts";
import { noiseShapes } from "./thermal-noise.ts";
import type { RandomStream } from "../../numerics/random.ts";

export interface EchoTruth {
  /** In cells, from 0 to one sample. */
  delay: number;
  /** The linear echo SNR. */
  snr: number;
  /** The white noise over the thermal noise. */
  floor: number;
}

/** Bins are drawn one by one up to this far outside the window. */
const MARGIN_CELLS = 8;
/** Pulses are made this many at a time, which bounds the memory in use. */
const BLOCK_PULSES = 100;
/** The pulse is applied to this many samples at a time, so that a short one skips the bins it cannot reach. */
const TILE_SAMPLES = 64;

class EchoSimulator {
  readonly #sea: Sea;
  readonly #samples: number;
  readonly #sampled: BinRange;
  readonly #drawn: BinRange;
  /** The longest lag in `#taps`, in bins. */
  readonly #reach: number;
  readonly #taps: Float64Array;
  /** Counted from the nadir, and starting one sample and two bins before the drawn ones. */
  readonly #farPowers: Float64Array;
  readonly #distant: DistantShapes;
  readonly #noiseShapes: Float64Array;

  /** `spread` is s, in cells. */
  constructor({ signal, beam, window }: Setup, spread: number) {
    const pulse = pulseOf(signal);
    const bins = delayBins(pulse, window);
    const sea = { beam, spread, bins, facets: new Facets(beam, spread, bins) };
    const sampled = windowBins(window, bins);
    const lit = litBins(sea);
    const margin = Math.ceil(Math.min(pulse.support, MARGIN_CELLS) / bins.width) + bins.perSample + 3;
    const drawn = {
      first: Math.max(sampled.first - margin, lit.first),
      last: Math.min(sampled.last + margin, lit.last),
    };
    this.#sea = sea;
    this.#samples = window.samples;
    this.#sampled = sampled;
    this.#drawn = drawn;
    this.#reach = Math.min(Math.ceil(pulse.support / bins.width), binCount(sampled) + margin);
    this.#taps = pulseTaps(pulse, bins, this.#reach);
    this.#farPowers = binPowers(
      sea,
      { first: drawn.first - bins.perSample - 2, last: drawn.last + 2 },
      "farField",
    );
    this.#distant = distantShapes(sea, pulse, window, drawn);
    this.#noiseShapes = noiseShapes(pulse, window);
  }

  /** Yields the pulses a block at a time: a row of I samples, then a row of Q, for each. */
  *echoes(truth: EchoTruth, pulses: number, random: RandomStream): Generator<Float64Array> {
    const { width, perSample } = this.#sea.bins;
    const farAmplitudes = this.#farAmplitudes(truth.delay / width);
    const lateShare = truth.delay / (width * perSample);
    const [gain, floorGain] = [Math.sqrt(truth.snr), Math.sqrt(truth.floor)];

    for (let done = 0; done < pulses; done += BLOCK_PULSES) {
      const rows = 2 * Math.min(BLOCK_PULSES, pulses - done);
      const echo = this.#throughPulse(
        this.#reflections(truth.delay / width, farAmplitudes, rows, random),
        rows,
      );
      const rest = this.#randomSum(rows, random, [
        [this.#distant[0], gain * Math.sqrt(1 - lateShare)],
        [this.#distant[1], gain * Math.sqrt(lateShare)],
        [this.#noiseShapes, 1],
      ]);
      const white = random.fillNormal(new Float64Array(echo.length));
      for (let j = 0; j < echo.length; j++) echo[j] = gain * echo[j] + rest[j] + floorGain * white[j];
      yield echo;
    }
  }

  /** The far field's rms amplitude in each drawn bin. Its power is smooth, so a cubic moves it to the nadir. */
  #farAmplitudes(nadir: number): Float64Array {
    const weights = cubicWeights(Math.ceil(nadir) - nadir);
    const start = this.#sea.bins.perSample + 1 - Math.ceil(nadir);
    return Float64Array.from({ length: binCount(this.#drawn) }, (_, bin) => {
      const power = weights.reduce((sum, weight, k) => sum + weight * this.#farPowers[start + bin + k], 0);
      return Math.sqrt(Math.max(power, 0));
    });
  }

  /** A new sea for every pulse: one row a bin, and a column for each pulse's I and Q. */
  #reflections(
    nadir: number,
    farAmplitudes: Float64Array,
    columns: number,
    random: RandomStream,
  ): Float64Array {
    const reflections = new Float64Array(farAmplitudes.length * columns);
    farAmplitudes.forEach((amplitude, bin) => {
      if (amplitude > 0)
        random.fillNormal(reflections.subarray(bin * columns, (bin + 1) * columns), amplitude);
    });
    this.#sea.facets.scatter(random, nadir - this.#drawn.first, reflections, columns / 2);
    return reflections;
  }

  /** Σ reflection·ρ(tᵢ − u) over the bins, with a row for each column of `reflections`. */
  #throughPulse(reflections: Float64Array, columns: number): Float64Array {
    const { perSample } = this.#sea.bins;
    const [taps, reach, drawn] = [this.#taps, this.#reach, this.#drawn];
    const echo = new Float64Array(this.#samples * columns);
    for (let start = 0; start < this.#samples; start += TILE_SAMPLES) {
      const size = Math.min(TILE_SAMPLES, this.#samples - start);
      const startBin = this.#sampled.first + start * perSample;
      const first = Math.max(startBin - reach, drawn.first);
      const depth = binCount({
        first,
        last: Math.min(startBin + (size - 1) * perSample + reach, drawn.last),
      });
      if (depth === 0) continue;
      const tile = new Float64Array(depth * size);
      for (let j = 0; j < depth; j++) {
        for (let i = 0; i < size; i++) {
          const lag = startBin + i * perSample - first - j;
          if (Math.abs(lag) <= reach) tile[j * size + i] = taps[reach + lag];
        }
      }
      const inReach = reflections.subarray((first - drawn.first) * columns).subarray(0, depth * columns);
      echo.set(transposedTimes(tile, inReach, depth), start * columns);
    }
    return transposed(echo, this.#samples);
  }

  /** `rows` independent sums of the shapes, each shape times its gain and a standard normal. */
  #randomSum(
    rows: number,
    random: RandomStream,
    parts: [shapes: Float64Array, gain: number][],
  ): Float64Array {
    const all = new Float64Array(parts.reduce((length, [shapes]) => length + shapes.length, 0));
    let next = 0;
    for (const [shapes, gain] of parts)
      for (let j = 0; j < shapes.length; j++) all[next++] = gain * shapes[j];
    const depth = all.length / this.#samples;
    return transposedTimes(random.fillNormal(new Float64Array(depth * rows)), all, depth);
  }
}

const simulators = new Recent<EchoSimulator>(2);

export const simulatorOf = (setup: Setup, spread: number): EchoSimulator =>
  simulators.get(JSON.stringify([setup, spread]), () => new EchoSimulator(setup, spread));
