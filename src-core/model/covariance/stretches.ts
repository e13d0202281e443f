/**
 * A long window as several small problems. Away from the leading edge, a stretch of samples meets the rest of the window
 * only through a border of neighbours and through the pulse's tails, which fill a few smooth directions in it. Given
 * those it is independent of all else. So the likelihood factorises, and the information is
 *
 *     F(window) = F(skeleton) + Σ [F(stretch and borders) − F(its tail directions and borders)]
 *
 * where the skeleton is the tail directions of every stretch, and all the samples between the stretches.
 */
import { range, sum } from "d3-array";
import {
  inverseCholeskyFactor,
  orthonormalRows,
  spanningRows,
  transposed,
  transposedTimes,
} from "../../numerics/kernels/dense.ts";
import { evenlySpaced } from "../../numerics/lists.ts";
import { Recent } from "../../numerics/recent.ts";
import type { Setup } from "../../scenario/setup.ts";
import { pulseOf, pulseTable } from "../../waveforms/pulse.ts";
import { seaProfile } from "../sea/profile.ts";
import { MOST_KEPT_VALUES, samplerKey, samplerOf } from "./integrals.ts";
import { subspaceLayout, whitenedLayout } from "./layouts.ts";
import { denseNoise } from "./noise.ts";
import type { Sampler } from "./panels.ts";
import { SeaIntegral } from "./sea-integral.ts";

/** A term of the sum above. Its matrices are dense, in a basis where the noise is white. */
export interface Part {
  sign: 1 | -1;
  integral: SeaIntegral;
}

/** The samples from `from` up to `to`. */
interface Span {
  from: number;
  to: number;
}

interface Stretch extends Span {
  /** Whether the sea lies under it. Otherwise only tails arrive, and its term of the sum is zero. */
  lit: boolean;
}

/** Orthonormal rows, as long as the stretch. */
type Tailed = Stretch & { tails: Float64Array };

/** A shorter window is as quick in one piece. */
const LEAST_SAMPLES = 384;
/** A lit stretch is at most this many borders long, to be quick, and this many decay lengths, to be smooth. */
const MOST_BORDERS = 16;
const MOST_DECAYS = 4;
/** A power, where a pulse's peak has 1. At 60 dB what is dropped stays far below the noise. */
const FAINTEST_TAIL = 1e-13;
/** Above this the noise's spectrum has a gap or a null, which ties distant samples together. */
const MOST_WHITENING_GAIN = 100;

const lengthOf = ({ from, to }: Span): number => to - from;

const within = (sampler: Sampler, { from, to }: Span): Sampler => ({
  ...sampler,
  times: sampler.times.subarray(from, to),
});

function stretchesOf({ window, beam }: Setup, spread: number, border: number): Stretch[] {
  const { samples, leadingEdgeSample, oversampling } = window;
  const { edgeReach, flatSeaEnd, decay } = seaProfile(beam, spread);
  // Few reaches are used, so that neighbouring seas share their parts.
  const reach = border + 2 ** Math.ceil(Math.log2(Math.max(edgeReach * oversampling, border)));
  const first = leadingEdgeSample + reach;
  const end = Math.min(samples - border, first + Math.ceil(flatSeaEnd * oversampling));
  const longest = Math.min(MOST_BORDERS * border, (MOST_DECAYS * oversampling) / decay);
  const count = Math.max(1, Math.ceil((end - first) / (longest + border)));
  const cuts = evenlySpaced(first, end, count).map(Math.round);
  return [
    { from: border, to: leadingEdgeSample - reach - border, lit: false },
    ...cuts.slice(1).map((to, i) => ({ from: cuts[i] + border, to, lit: true })),
    { from: end + border, to: samples - border, lit: false },
  ].filter((stretch) => lengthOf(stretch) >= 3 * border);
}

/** What scatterers beyond its borders fill of a run of samples. */
function tailsIn({ pulse, times }: Sampler, border: number): Float64Array {
  const { length } = times;
  const step = times[1] - times[0];
  const probes: number[] = [];
  // The golden ratio keeps the probes off the zeros of the pulse's tail.
  for (let gap = border * step; gap < 100 * length * step; gap *= 1.0618) {
    probes.push(times[0] - gap, times[length - 1] + gap);
  }
  const tails = transposed(pulseTable(pulse, times, probes), length);
  const rows = spanningRows(transposedTimes(tails, tails, probes.length), length, FAINTEST_TAIL);
  return orthonormalRows(new Float64Array(), rows, length, 0);
}

/** The mean of the noise's spectrum times the mean of its reciprocal: 1 for white noise. */
function whiteningGain(sampler: Sampler): number {
  const size = 128;
  const noise = denseNoise(within(sampler, { from: 0, to: size }));
  const inverse = inverseCholeskyFactor(noise, size);
  return inverse ? noise[0] * sum(inverse.subarray(-size), (entry) => entry * entry) : Infinity;
}

/** The samples of `span`, with the tail directions of each stretch in place of its own samples. */
function skeletonOf(sampler: Sampler, span: Span, stretches: Tailed[]): SeaIntegral {
  const pieces = [
    ...range(span.from, span.to)
      .filter((i) => !stretches.some(({ from, to }) => from <= i && i < to))
      .map((from) => ({ from, values: [1] })),
    ...stretches.flatMap(({ from, to, tails }) =>
      range(0, tails.length, to - from).map((k) => ({ from, values: tails.subarray(k, k + to - from) })),
    ),
  ];
  const rows = new Float64Array(pieces.length * lengthOf(span));
  pieces.forEach(({ from, values }, k) => rows.set(values, k * lengthOf(span) + from - span.from));
  const own = within(sampler, span);
  return new SeaIntegral(own, subspaceLayout(own, rows));
}

function partsFor(sampler: Sampler, stretches: Stretch[], border: number): Part[] {
  if (whiteningGain(sampler) > MOST_WHITENING_GAIN) return [];
  const samples = sampler.times.length;
  const tailed = stretches.map((one) => ({ ...one, tails: tailsIn(within(sampler, one), border) }));
  const spared = sum(tailed, (one) => lengthOf(one) - one.tails.length / lengthOf(one));
  if (spared < samples / 2) return [];

  const termsOf = (stretch: Tailed): Part[] => {
    const span = { from: stretch.from - border, to: stretch.to + border };
    const own = within(sampler, span);
    return [
      { sign: 1, integral: new SeaIntegral(own, whitenedLayout(own)) },
      { sign: -1, integral: skeletonOf(sampler, span, [stretch]) },
    ];
  };
  return [
    { sign: 1, integral: skeletonOf(sampler, { from: 0, to: samples }, tailed) },
    ...tailed.filter(({ lit }) => lit).flatMap(termsOf),
  ];
}

const kept = new Recent<Part[]>(
  MOST_KEPT_VALUES,
  (parts) => sum(parts, ({ integral }) => integral.size) + 100_000,
);

/** In samples. A pulse that ends has no tails to carry the noise's memory, so the border must hold all of it. */
function usualBorder({ signal, window }: Setup): number {
  const { support } = pulseOf(signal);
  return support === Infinity ? 8 : Math.max(16, 2 * support * window.oversampling);
}

/** None where the window is better taken whole. Another `borderScale` than 1 moves every cut. */
export function partsOf(setup: Setup, spread: number, borderScale: number, fineness: number): Part[] {
  if (setup.window.samples < LEAST_SAMPLES) return [];
  const border = Math.ceil(borderScale * usualBorder(setup));
  const stretches = stretchesOf(setup, spread, border);
  return kept.get(`${samplerKey(setup, fineness)} ${border} ${JSON.stringify(stretches)}`, () =>
    partsFor(samplerOf(setup, fineness), stretches, border),
  );
}
