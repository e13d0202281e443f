/** The likelihood of Gaussian samples. Its cost, ln det R + tr(R⁻¹S), is the negative log-likelihood of one pulse. */
import { WHITE_FLOOR } from "../../constants.ts";
import { echoCovariance, noiseCovariance, type EchoParameter } from "../covariance/echo.ts";
import {
  inverseCholeskyFactor,
  spanningRows,
  transposed,
  transposedTimes,
} from "../../numerics/kernels/dense.ts";
import type { Setup } from "../../scenario/setup.ts";
import type { SampleCovariance } from "./sample-covariance.ts";

/** R = scale·(snr·A + Rn + floor·I), with A at this delay and s², in cells. */
export interface EchoModel {
  delay: number;
  spreadSquared: number;
  snr: number;
  floor: number;
  scale: number;
}

export type Parameter = keyof EchoModel;

/** The likelihood at one model. Score and information are those of one pulse, in the order of the unknowns. */
export interface Evaluation {
  cost: number;
  /** Minus the gradient of the cost. */
  score: number[];
  /** Fisher's, tr(R⁻¹·∂ₐR·R⁻¹·∂ᵦR) as in (7). */
  information: number[][];
  /** S in the basis where R is I: where the model is true, I but for chance. */
  whitened: Float64Array;
}

/** Directions of S this far under its largest entry are rounding. */
const ROUNDING = 1e-15;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export function trace(matrix: Float64Array, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += matrix[i * size + i];
  return sum;
}

/** Columns B with Bᵀ·R·B = I, and ln det R. */
export interface Whitening {
  basis: Float64Array;
  logDeterminant: number;
}

/** Null where R is not positive definite. */
export function whiteningOf(covariance: Float64Array, size: number): Whitening | null {
  const inverse = inverseCholeskyFactor(covariance, size);
  if (!inverse) return null;
  let logDeterminant = 0;
  for (let i = 0; i < size; i++) logDeterminant -= 2 * Math.log(inverse[i * size + i]);
  return { basis: transposed(inverse, size), logDeterminant };
}

/** Bᵀ·M·B, for a symmetric M. */
export const inBasis = (matrix: Float64Array, basis: Float64Array, size: number): Float64Array =>
  transposedTimes(transposedTimes(matrix, basis, size), basis, size);

/** snr·A + noise. */
export function covarianceOf(echo: Float64Array, noise: Float64Array, snr: number): Float64Array {
  const covariance = new Float64Array(echo.length);
  for (let j = 0; j < echo.length; j++) covariance[j] = snr * echo[j] + noise[j];
  return covariance;
}

export class Likelihood {
  readonly setup: Setup;
  readonly pulses: number;
  readonly #noise: Float64Array;
  /** Columns whose outer products add up to S. Whitening them keeps twice the digits that whitening S would. */
  readonly #root: Float64Array;

  constructor(setup: Setup, { matrix, power, pulses }: SampleCovariance) {
    const { samples } = setup.window;
    this.setup = setup;
    this.pulses = pulses;
    this.#noise = noiseCovariance(setup);
    const rows = spanningRows(matrix, samples, ROUNDING * Math.max(...power));
    this.#root = transposed(rows, rows.length / samples);
  }

  /** Null where the model's covariance cannot be factorised. */
  at(model: EchoModel, unknowns: (Parameter | EchoParameter)[]): Evaluation | null {
    const size = this.setup.window.samples;
    const shaping = unknowns.filter((name) => name !== "snr" && name !== "floor" && name !== "scale");
    const echo = echoCovariance(
      this.setup,
      { delay: model.delay, spread: Math.sqrt(model.spreadSquared) },
      shaping,
    );
    const covariance = covarianceOf(echo.value, this.#noise, model.snr);
    for (let i = 0; i < size; i++) covariance[i * size + i] += model.floor - WHITE_FLOOR;
    const whitening = whiteningOf(covariance, size);
    if (!whitening) return null;
    const { basis, logDeterminant } = whitening;
    const vectors = transposedTimes(this.#root, basis, size);
    const whitened = transposedTimes(vectors, vectors, vectors.length / size);
    for (let j = 0; j < whitened.length; j++) whitened[j] /= model.scale;

    /** ∂R in the white basis, as a matrix and a factor. */
    const slopeOf = (name: Parameter | EchoParameter): [Float64Array, number] => {
      if (name === "snr") return [inBasis(echo.value, basis, size), 1];
      if (name === "floor") return [transposedTimes(basis, basis, size), 1];
      if (name === "scale") return [whitened.map((_, j) => Number(j % (size + 1) === 0)), 1 / model.scale];
      return [inBasis(echo.derivatives[shaping.indexOf(name)], basis, size), model.snr];
    };
    const slopes = unknowns.map(slopeOf);
    return {
      cost: logDeterminant + size * Math.log(model.scale) + trace(whitened, size),
      score: slopes.map(([slope, factor]) => factor * (dot(slope, whitened) - trace(slope, size))),
      information: slopes.map(([a, aFactor]) => slopes.map(([b, bFactor]) => aFactor * bFactor * dot(a, b))),
      whitened,
    };
  }
}
