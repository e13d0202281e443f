import { transposedTimes } from "../../../numerics/kernels/dense.ts";
import { type Pulse, pulseTable } from "../../../waveforms/pulse.ts";
import type { Reflections } from "./moving-sea.ts";

/** Adds Σ reflection·ρ(time − delay) over the slices to `echoes`, which has a row for each column of the reflections. */
export function addThroughPulse(
  echoes: Float64Array,
  pulse: Pulse,
  { delays, values }: Reflections,
  times: number[],
): void {
  const part = transposedTimes(values, pulseTable(pulse, delays, times), delays.length);
  for (let j = 0; j < echoes.length; j++) echoes[j] += part[j];
}
