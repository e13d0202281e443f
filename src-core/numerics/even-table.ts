import { chebyshevFit, chebyshevNode, chebyshevValue } from "./chebyshev.ts";

/** A quick stand-in for a slow, even function: a polynomial on each piece, made when it is first needed. */
export function evenTable(
  f: (x: number) => number,
  pieceWidth: number,
  degree: number,
): (x: number) => number {
  const pieces = new Map<number, number[]>();
  const fit = (index: number): number[] => {
    const values = Array.from({ length: degree + 1 }, (_, j) =>
      f((index + (1 + chebyshevNode(j, degree)) / 2) * pieceWidth),
    );
    const coefficients = chebyshevFit(values);
    pieces.set(index, coefficients);
    return coefficients;
  };
  return (x) => {
    const place = Math.abs(x) / pieceWidth;
    const index = Math.floor(place);
    return chebyshevValue(pieces.get(index) ?? fit(index), 2 * (place - index) - 1);
  };
}

/** The same for a function with no frequency above `bandEdge`, to about 1e-12. */
export const bandLimitedTable = (f: (x: number) => number, bandEdge: number): ((x: number) => number) =>
  evenTable(f, 2 / bandEdge, 24);
