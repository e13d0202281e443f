import { extent } from "d3-array";
import { chebyshevFit, chebyshevNodes, chebyshevValue } from "./chebyshev.ts";
import { clearedMachine } from "./kernels/machine.ts";

export interface EvenFunction {
  (x: number): number;
  /** Its values at time − position, a row for each time, where that is quicker than asking for each. */
  table?: (times: Float64Array, positions: number[]) => Float64Array;
}

/** A quick stand-in for a slow, even function: a polynomial on each piece, made when it is first needed. */
export function evenTable(f: (x: number) => number, pieceWidth: number, degree: number): EvenFunction {
  const pieces = new Map<number, number[]>();
  const fit = (index: number): number[] => {
    const coefficients = chebyshevFit(
      chebyshevNodes(degree).map((x) => f((index + (1 + x) / 2) * pieceWidth)),
    );
    pieces.set(index, coefficients);
    return coefficients;
  };

  const at: EvenFunction = (x) => {
    const place = Math.abs(x) / pieceWidth;
    const index = Math.floor(place);
    return chebyshevValue(pieces.get(index) ?? fit(index), 2 * (place - index) - 1);
  };

  at.table = (times, positions) => {
    const [first = 0, last = 0] = extent(times);
    const met = new Set<number>();
    for (const position of positions) {
      const nearest = Math.max(0, first - position, position - last) / pieceWidth;
      const farthest = Math.max(last - position, position - first) / pieceWidth;
      for (let index = Math.floor(nearest); index <= farthest; index++) met.add(index);
    }
    const indices = [...met].sort((a, b) => a - b);
    const series = indices.flatMap((index) => pieces.get(index) ?? fit(index));
    const machine = clearedMachine();
    const table = machine.reserve(times.length * positions.length);
    const points = [machine.put(times), times.length, machine.put(positions), positions.length];
    machine.kernels.pieceTable(
      table,
      ...points,
      machine.put(indices),
      machine.put(series),
      degree + 1,
      pieceWidth,
    );
    return machine.take(table, times.length * positions.length);
  };
  return at;
}

/** The same for a function with no frequency above `bandEdge`, to about 1e-12. */
export const bandLimitedTable = (f: (x: number) => number, bandEdge: number): EvenFunction =>
  evenTable(f, 2 / bandEdge, 24);
