/** The noise's covariance Rn + ε·I, of white noise behind the receiver. For a matched filter Rn[i][j] = ρ(tᵢ − tⱼ). */
import { WHITE_FLOOR } from "../../constants.ts";
import { noiseCorrelation } from "../../waveforms/hamming.ts";
import type { Sampler } from "./panels.ts";

export function noiseByLag({ pulse, times }: Sampler): Float64Array {
  return times.map((time, lag) => noiseCorrelation(pulse, time - times[0]) + (lag === 0 ? WHITE_FLOOR : 0));
}

export function toeplitz(lags: Float64Array): Float64Array {
  const size = lags.length;
  const bothSides = new Float64Array(2 * size - 1);
  bothSides.set(lags.toReversed());
  bothSides.set(lags, size - 1);
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) matrix.set(bothSides.subarray(size - 1 - i, 2 * size - 1 - i), i * size);
  return matrix;
}

export const denseNoise = (sampler: Sampler): Float64Array => toeplitz(noiseByLag(sampler));

export function bandNoise(sampler: Sampler, width: number): Float64Array {
  const row = noiseByLag({ ...sampler, times: sampler.times.subarray(0, width) }).reverse();
  const band = new Float64Array(sampler.times.length * width);
  for (let start = 0; start < band.length; start += width) band.set(row, start);
  return band;
}
