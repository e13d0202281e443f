/** A small convex quadratic program, by a primal-dual interior-point method. It minds no redundant constraint. */
import { inverseCholeskyFactor } from "./kernels/dense.ts";
import { dot } from "./lists.ts";

/** Σ factor·x[index] ≤ limit. */
export interface Inequality {
  terms: [index: number, factor: number][];
  limit: number;
}

/** The points with sum·x = 1 that keep to the inequalities. */
export interface Polytope {
  sum: number[];
  inequalities: Inequality[];
}

const MOST_STEPS = 100;
const SMALLEST_GAP = 1e-13;
const SMALLEST_MISS = 1e-12;
/** Each step aims at this share of the present duality gap, and goes this share of the way to the nearest wall. */
const CENTRING = 0.15;
const TO_WALL = 0.99;

const leftSide = ({ terms }: Inequality, x: number[]): number =>
  terms.reduce((sum, [index, factor]) => sum + factor * x[index], 0);

/** Null where the matrix is not positive definite. */
function solverOf(matrix: Float64Array, size: number): ((right: number[]) => number[]) | null {
  const inverse = inverseCholeskyFactor(matrix, size);
  if (!inverse) return null;
  return (right) => {
    const solution = right.map(() => 0);
    for (let i = 0; i < size; i++) {
      const row = inverse.subarray(i * size, i * size + i + 1);
      const half = dot(row, right);
      for (let j = 0; j <= i; j++) solution[j] += half * row[j];
    }
    return solution;
  };
}

const stepToWall = (values: number[], changes: number[]): number =>
  changes.reduce(
    (step, change, i) => (change < 0 ? Math.min(step, (-TO_WALL * values[i]) / change) : step),
    1,
  );

/** Where slope·d + ½·dᵀ·curvature·d is least in the polytope, with d = x − centre. The centre may lie outside. */
export function leastQuadratic(
  centre: number[],
  slope: number[],
  curvature: number[][],
  { sum, inequalities }: Polytope,
): number[] {
  const size = centre.length;
  let x = centre;
  let slacks = inequalities.map((one) => Math.max(one.limit - leftSide(one, x), 0.1));
  let prices = slacks.map((slack) => 0.01 / slack);

  for (let step = 0; step < MOST_STEPS; step++) {
    const gap = dot(slacks, prices) / slacks.length;
    const misses = inequalities.map((one, k) => leftSide(one, x) + slacks[k] - one.limit);
    const shortfall = 1 - dot(sum, x);
    if (gap < SMALLEST_GAP && [shortfall, ...misses].every((miss) => Math.abs(miss) < SMALLEST_MISS)) break;

    // Newton's step, with the slacks and their prices eliminated.
    const moved = x.map((value, i) => value - centre[i]);
    const right = curvature.map((row, i) => -slope[i] - dot(row, moved));
    const matrix = Float64Array.from(curvature.flat());
    const pulls = slacks.map((slack, k) => (CENTRING * gap + prices[k] * misses[k]) / slack);
    inequalities.forEach(({ terms }, k) => {
      for (const [i, first] of terms) {
        right[i] -= first * pulls[k];
        for (const [j, second] of terms) matrix[i * size + j] += (first * second * prices[k]) / slacks[k];
      }
    });
    const solve = solverOf(matrix, size);
    // Rounding ends the method only once the walls are all but reached.
    if (!solve) break;
    const [free, along] = [solve(right), solve(sum)];
    const correction = (shortfall - dot(sum, free)) / dot(sum, along);
    const change = free.map((value, i) => value + correction * along[i]);
    const slackChanges = inequalities.map((one, k) => -misses[k] - leftSide(one, change));
    const priceChanges = slacks.map(
      (slack, k) => (CENTRING * gap - prices[k] * slackChanges[k]) / slack - prices[k],
    );

    const length = Math.min(stepToWall(slacks, slackChanges), stepToWall(prices, priceChanges));
    if (!(length > 0)) break;
    x = x.map((value, i) => value + length * change[i]);
    slacks = slacks.map((value, k) => value + length * slackChanges[k]);
    prices = prices.map((value, k) => value + length * priceChanges[k]);
  }
  return x;
}
