import { spanningRows } from "../../numerics/kernels/dense.ts";
import type { Window } from "../../scenario/setup.ts";
import { noiseCorrelation } from "../../waveforms/hamming.ts";
import type { Pulse } from "../../waveforms/pulse.ts";

const NEGLIGIBLE_NOISE = 1e-12;

/** Rows of `samples` values. Each times a standard normal, they add up to thermal noise behind the receiver. */
export function noiseShapes(pulse: Pulse, { samples, oversampling }: Window): Float64Array {
  const byLag = Float64Array.from({ length: samples }, (_, lag) =>
    noiseCorrelation(pulse, lag / oversampling),
  );
  const noise = new Float64Array(samples * samples).map(
    (_, j) => byLag[Math.abs(Math.floor(j / samples) - (j % samples))],
  );
  return spanningRows(noise, samples, NEGLIGIBLE_NOISE);
}
