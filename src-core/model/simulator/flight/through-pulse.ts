import { transposedTimes } from "../../../numerics/kernels/dense.ts";
import type { Pulse } from "../../../waveforms/pulse.ts";
import type { Reflections } from "./moving-sea.ts";

/** Adds Σ reflection·ρ(time − delay) over the slices to `echoes`, which has a row for each column of the reflections. */
export function addThroughPulse(
  echoes: Float64Array,
  pulse: Pulse,
  { delays, values }: Reflections,
  times: number[],
): void {
  let table = pulse.table?.(delays, times);
  if (!table) {
    table = new Float64Array(delays.length * times.length);
    for (let j = 0, index = 0; j < delays.length; j++) {
      for (const time of times) table[index++] = pulse.at(time - delays[j]);
    }
  }
  const part = transposedTimes(values, table, delays.length);
  for (let j = 0; j < echoes.length; j++) echoes[j] += part[j];
}
