import { clearedMachine } from "./machine.ts";

/** band·sinc(band·(time − position)), with a row for each time and a column for each position. */
export function sincTable(times: Float64Array, positions: number[], band: number): Float64Array {
  const machine = clearedMachine();
  const count = times.length * positions.length;
  const table = machine.reserve(count);
  machine.kernels.sincTable(
    table,
    machine.put(times),
    times.length,
    machine.put(positions),
    positions.length,
    band,
  );
  return machine.take(table, count);
}
