/**
 * The delay's variance by (7), (8) at one true delay, and its gradient. With v the delay's row of F⁻¹ and D = Σ vₐ·∂ₐR,
 *
 *     d(σ²) = −2·[tr(P·dD) − tr(Q·dR)],    P = R⁻¹·D·R⁻¹,    Q = R⁻¹·D·P,
 *
 * summed over the channels. R and D are sums of ρ·ρᵀ and the noise, so this is one weight for each value of ρ.
 */
import {
  addOuterProducts,
  inverseCholeskyFactor,
  transposed,
  transposedTimes,
} from "../../numerics/kernels/dense.ts";
import { dot } from "../../numerics/lists.ts";
import { identify } from "../bounds/identify.ts";
import { toeplitz } from "../covariance/noise.ts";
import type { Channel } from "./channels.ts";

/** What the samples see of a pulse. A gradient has the same form. */
export interface Seen {
  /** ρ, with a row for each lattice point and a column for each sample. */
  rows: Float64Array;
  /** The covariance of the noise, by lag. */
  noise: Float64Array;
}

export interface Level {
  /** The linear echo SNR. */
  snr: number;
  sigma0Unknown: boolean;
}

/** Past this many values the channels are factorised twice, not kept. */
const MOST_KEPT_VALUES = 12_000_000;

/** The lattice points that a channel's echo reaches. */
function reached({ weights }: Channel, { rows, noise: { length: size } }: Seen) {
  const points = [...weights[0].keys()].filter((point) => weights.some((term) => term[point] !== 0));
  const own = new Float64Array(points.length * size);
  points.forEach((point, k) => own.set(rows.subarray(point * size, (point + 1) * size), k * size));
  return {
    points,
    rows: own,
    weights: weights.map((term) => Float64Array.from(points, (point) => term[point])),
  };
}

/**
 * L⁻¹ for R = L·Lᵀ, and L⁻¹·∂ₐR·L⁻ᵀ for each unknown; null where R cannot be factorised. Products with R⁻¹ itself
 * would be fewer, but lose their digits to the white floor wherever the spectrum has a gap.
 */
function factorised(channel: Channel, seen: Seen, { snr, sigma0Unknown }: Level) {
  const size = seen.noise.length;
  const { rows, weights } = reached(channel, seen);
  const sums = weights.map(() => new Float64Array(size * size));
  addOuterProducts(
    sums,
    [rows],
    weights.map((term) => term.map((weight) => snr * weight)),
    size,
  );
  const [echo, ...derivatives] = sums;
  // R depends on ln σ0 through the SNR alone.
  if (sigma0Unknown) derivatives.push(echo);
  const covariance = toeplitz(seen.noise);
  for (let i = 0; i < covariance.length; i++) covariance[i] += echo[i];
  const factor = inverseCholeskyFactor(covariance, size);
  if (!factor) return null;
  const turned = transposed(factor, size);
  return {
    factor,
    whitened: derivatives.map((one) => transposedTimes(transposedTimes(one, turned, size), turned, size)),
  };
}

type Factorised = NonNullable<ReturnType<typeof factorised>>;

/** Adds `scale` times a channel's tr(P·dD) − tr(Q·dR). */
function addGradient(
  gradient: Seen,
  scale: number,
  { channel, seen, level, row }: { channel: Channel; seen: Seen; level: Level; row: number[] },
  { factor, whitened }: Factorised,
): void {
  const size = seen.noise.length;
  const white = new Float64Array(size * size);
  whitened.forEach((one, a) => {
    for (let i = 0; i < white.length; i++) white[i] += row[a] * one[i];
  });
  const half = transposedTimes(white, factor, size);
  const [p, q] = [factor, half].map((left) => transposedTimes(left, half, size));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) gradient.noise[Math.abs(i - j)] -= scale * q[i * size + j];
  }

  const { points, rows, weights } = reached(channel, seen);
  const [inEcho, ...inDerivatives] = weights;
  if (level.sigma0Unknown) inDerivatives.push(inEcho);
  const columns = transposed(rows, points.length);
  const [byP, byQ] = [p, q].map((matrix) => transposedTimes(columns, matrix, size));
  const twice = 2 * scale * level.snr;
  points.forEach((point, k) => {
    const inD = twice * inDerivatives.reduce((sum, term, a) => sum + row[a] * term[k], 0);
    const inR = twice * inEcho[k];
    for (let i = 0; i < size; i++)
      gradient.rows[point * size + i] += inD * byP[k * size + i] - inR * byQ[k * size + i];
  });
}

export interface Variance {
  /** Of one pulse, in cells². */
  value: number;
  /** Adds `factor` times its gradient. */
  addGradient(gradient: Seen, factor: number): void;
}

/** Null where the delay cannot be identified. */
export function delayVariance(all: Channel[], seen: Seen, level: Level, onStep: () => void): Variance | null {
  const size = seen.noise.length;
  const channels = all.filter(({ weights }) => weights.some((term) => term.some((weight) => weight !== 0)));
  const count = all[0].weights.length - 1 + Number(level.sigma0Unknown);
  const information = new Array<number>(count * count).fill(0);
  const kept: Factorised[] = [];
  for (const channel of channels) {
    const one = factorised(channel, seen, level);
    if (!one) return null;
    if (kept.length * (count + 1) * size * size < MOST_KEPT_VALUES) kept.push(one);
    one.whitened.forEach((white, a) => {
      for (let b = 0; b <= a; b++)
        information[b * count + a] = information[a * count + b] +=
          channel.share * dot(white, one.whitened[b]);
    });
    onStep();
  }
  const row = identify(information, 0)?.row;
  if (!row) return null;
  return {
    value: row[0],
    addGradient: (gradient, factor) =>
      channels.forEach((channel, c) => {
        const one = kept.at(c) ?? factorised(channel, seen, level);
        if (one) addGradient(gradient, -2 * factor * channel.share, { channel, seen, level, row }, one);
        onStep();
      }),
  };
}
