/** Makes SNR curves from exact values at as many Chebyshev nodes as they turn out to need. */
import { chebyshevFit, chebyshevNodes, chebyshevValue } from "../../numerics/chebyshev.ts";
import { snrAtPosition, type SnrCurve } from "./snr-curve.ts";

/** Curves that were made together; null where a quantity does not exist. */
export interface Fitted {
  curves: (SnrCurve | null)[];
  relativeError: number;
}

/** For each SNR k, σ·k of each quantity, or null. */
export type ScaledStds = (snrs: number[]) => (number | null)[][];

const FIRST_DEGREE = 19;
const LAST_DEGREE = 8 * FIRST_DEGREE;
/** A gain is a distance along a curve that may be nearly flat, so this is far below the 0.1% that is promised. */
const TOLERANCE = 2e-5;

/** The series converges geometrically, so its last terms bound what is left out. */
const tailOf = ({ coefficients }: SnrCurve): number =>
  coefficients.slice(-3).reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);

export function fitCurves(knee: number, scaledStds: ScaledStds, tolerance = TOLERANCE): Fitted {
  const valuesAt = (positions: readonly number[]) =>
    scaledStds(positions.map((position) => snrAtPosition(knee, position)));
  let values = valuesAt(chebyshevNodes(FIRST_DEGREE));
  for (let degree = FIRST_DEGREE; ; degree *= 2) {
    const curves = values[0].map((_, quantity) => {
      const logs = values.map((row) => Math.log(row[quantity] ?? NaN));
      return logs.every(Number.isFinite) ? { knee, coefficients: chebyshevFit(logs) } : null;
    });
    const relativeError = Math.max(0, ...curves.map((curve) => (curve ? tailOf(curve) : 0)));
    if (relativeError <= tolerance || degree === LAST_DEGREE) return { curves, relativeError };
    const between = valuesAt(chebyshevNodes(2 * degree).filter((_, j) => j % 2 === 1));
    values = values.flatMap((row, j) => (j < degree ? [row, between[j]] : [row]));
  }
}

const allExist = (curves: (SnrCurve | null)[]): curves is SnrCurve[] => !curves.includes(null);

/** The mean of σ over fits of the same quantities, under weights that add up to 1. It exists only where they all do. */
export function meanOf(fits: Fitted[], weights = fits.map(() => 1 / fits.length)): Fitted {
  const curves = fits[0].curves.map((_, quantity) => {
    const parts = fits.map((fit) => fit.curves[quantity]);
    if (!allExist(parts)) return null;
    const degree = Math.max(...parts.map((part) => part.coefficients.length - 1));
    const logs = chebyshevNodes(degree).map((position) => {
      let sum = 0;
      parts.forEach((part, i) => (sum += weights[i] * Math.exp(chebyshevValue(part.coefficients, position))));
      return Math.log(sum);
    });
    return { knee: parts[0].knee, coefficients: chebyshevFit(logs) };
  });
  const tails = curves.map((curve) => (curve ? tailOf(curve) : 0));
  return { curves, relativeError: Math.max(...tails, ...fits.map((fit) => fit.relativeError)) };
}

/** The largest relative difference between two fits of the same quantities; 1 where only one has a curve. */
export function differenceOf(first: Fitted, second: Fitted): number {
  let largest = 0;
  first.curves.forEach((one, quantity) => {
    const other = second.curves[quantity];
    if (!one || !other) {
      if (one !== other) largest = Math.max(largest, 1);
      return;
    }
    for (const position of chebyshevNodes(FIRST_DEGREE)) {
      const difference =
        chebyshevValue(one.coefficients, position) - chebyshevValue(other.coefficients, position);
      largest = Math.max(largest, Math.abs(difference));
    }
  });
  return largest;
}
