/** A summary of errors whose size does not depend on their number, and which merges with others. */
import type { FitFailure } from "../../../model/retrackers/retracker.ts";

/** Odd, so that one bin is centred on zero. */
export const HISTOGRAM_BINS = 41;

export interface Tally {
  fitted: number;
  failures: Partial<Record<FitFailure, number>>;
  /** Sums of the delay's error in cells, of its square and of its fourth power. */
  sum: number;
  squares: number;
  fourths: number;
  /** Sums of the squared errors of s, in cells, and of ln σ0. */
  spreadSquares: number;
  logPowerSquares: number;
  counts: number[];
}

export interface FitErrors {
  delay: number;
  spread: number;
  logPower: number;
}

export interface Estimate {
  value: number;
  /** The ends of the 95% confidence interval; null for a single error. */
  low: number | null;
  high: number | null;
}

const SUMS = ["fitted", "sum", "squares", "fourths", "spreadSquares", "logPowerSquares"] as const;

export const emptyTally = (): Tally => ({
  fitted: 0,
  failures: {},
  sum: 0,
  squares: 0,
  fourths: 0,
  spreadSquares: 0,
  logPowerSquares: 0,
  counts: new Array<number>(HISTOGRAM_BINS).fill(0),
});

export function addFailure(tally: Tally, cause: FitFailure, count = 1): void {
  tally.failures[cause] = (tally.failures[cause] ?? 0) + count;
}

export function addErrors(tally: Tally, { delay, spread, logPower }: FitErrors, binWidth: number): void {
  tally.fitted++;
  tally.sum += delay;
  tally.squares += delay ** 2;
  tally.fourths += delay ** 4;
  tally.spreadSquares += spread ** 2;
  tally.logPowerSquares += logPower ** 2;
  const bin = Math.floor(delay / binWidth + HISTOGRAM_BINS / 2);
  if (bin >= 0 && bin < HISTOGRAM_BINS) tally.counts[bin]++;
}

export function mergeInto(total: Tally, part: Tally): void {
  for (const name of SUMS) total[name] += part[name];
  part.counts.forEach((count, bin) => (total.counts[bin] += count));
  for (const [cause, count] of Object.entries(part.failures)) addFailure(total, cause as FitFailure, count);
}

/** Student's two-sided 95% point, by Fisher's series: within 1% from two degrees of freedom on. */
function studentPoint(freedom: number): number {
  if (freedom === 1) return 12.706;
  return [1.592, 2.556, 2.823, 2.372, 1.96].reduce((sum, term) => sum / freedom + term, 0);
}

export function biasOf({ fitted, sum, squares }: Tally): Estimate | null {
  if (fitted === 0) return null;
  const value = sum / fitted;
  if (fitted === 1) return { value, low: null, high: null };
  const variance = Math.max(squares - sum * value, 0) / (fitted - 1);
  const margin = studentPoint(fitted - 1) * Math.sqrt(variance / fitted);
  return { value, low: value - margin, high: value + margin };
}

/** The interval comes from the errors' own fourth moment, so outliers widen it. */
export function rmsOf({ fitted, squares, fourths }: Tally): Estimate | null {
  if (fitted === 0) return null;
  const value = Math.sqrt(squares / fitted);
  if (fitted === 1) return { value, low: null, high: null };
  // A few errors understate their tails, so these are taken to be at least a Gaussian's.
  const kurtosis = Math.max((fitted * fourths) / squares ** 2 || 0, 3);
  const factor = Math.exp((studentPoint(fitted - 1) / 2) * Math.sqrt((kurtosis - 1) / fitted));
  return { value, low: value / factor, high: value * factor };
}
