/** Levenberg–Marquardt within bounds, for a few unknowns. It allocates nothing while it iterates. */

/** The model at one point: data less model, the model's slope by each unknown, and each gate's weight. */
export interface Linearised {
  residual: Float64Array;
  slopes: Float64Array[];
  weights: Float64Array;
}

export interface FitProblem {
  lower: number[];
  upper: number[];
  /** Moves the model to a point, which it may improve, and returns its cost: Infinity where the model is not valid. */
  costAt(point: Float64Array): number;
  /** At the point last given to `costAt`. */
  linearise(point: Float64Array): Linearised;
  /** Whether the data have pushed the point to where the model no longer describes them. */
  isStrained(point: Float64Array): boolean;
}

const MOST_STEPS = 200;
/** A step that would gain less than this share of the cost moves an unknown by about 0.3% of its noise. */
const LEAST_GAIN = 1e-7;
/** A strained fit converges slowly, and is off by far more than its noise. This is about 20% of that noise. */
const LEAST_STRAINED_GAIN = 4e-4;
/** Past this damping the step is within the tables' own error, so the point is the minimum. */
const MOST_DAMPING = 1e6;

const SIZE = 4;
const normal = new Float64Array(SIZE * SIZE);
/** Damping goes by the largest diagonal so far (Moré), or an unknown whose slope fades would take wild steps. */
const scales = new Float64Array(SIZE);
const gradient = new Float64Array(SIZE);
const factor = new Float64Array(SIZE * SIZE);
const step = new Float64Array(SIZE);
const trial = new Float64Array(SIZE);

function weightedDot(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i] * weights[i];
  return sum;
}

/** An unknown that presses against its bound is held there. */
function buildNormalEquations(problem: FitProblem, point: Float64Array): number {
  const { residual, slopes, weights } = problem.linearise(point);
  for (let a = 0; a < point.length; a++) {
    const pull = weightedDot(slopes[a], residual, weights);
    const held = pull < 0 ? point[a] <= problem.lower[a] : point[a] >= problem.upper[a];
    gradient[a] = held ? 0 : pull;
    if (held) slopes[a].fill(0);
    for (let b = 0; b <= a; b++) normal[a * SIZE + b] = weightedDot(slopes[a], slopes[b], weights);
    scales[a] = Math.max(scales[a], normal[a * SIZE + a]);
    normal[a * SIZE + a] ||= 1;
  }
  return weightedDot(residual, residual, weights);
}

/** Solves by Cholesky's method, and returns the fall in the cost that the step promises. */
function solveStep(size: number, damping: number): number {
  let gain = 0;
  for (let a = 0; a < size; a++) {
    for (let b = 0; b <= a; b++) {
      let sum = normal[a * SIZE + b] + (a === b ? damping * scales[a] : 0);
      for (let c = 0; c < b; c++) sum -= factor[a * SIZE + c] * factor[b * SIZE + c];
      factor[a * SIZE + b] = a === b ? Math.sqrt(sum) : sum / factor[b * SIZE + b];
    }
    step[a] = gradient[a];
    for (let c = 0; c < a; c++) step[a] -= factor[a * SIZE + c] * step[c];
    step[a] /= factor[a * SIZE + a];
    gain += step[a] ** 2;
  }
  for (let a = size - 1; a >= 0; a--) {
    for (let c = a + 1; c < size; c++) step[a] -= factor[c * SIZE + a] * step[c];
    step[a] /= factor[a * SIZE + a];
  }
  return gain;
}

/** Moves `point` to the nearest minimum, and says whether it got there. */
export function minimise(problem: FitProblem, point: Float64Array): boolean {
  const size = point.length;
  let cost = problem.costAt(point);
  if (!(cost < Infinity)) return false;
  let damping = 1e-3;
  scales.fill(0);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const squares = buildNormalEquations(problem, point);
    const leastGain = problem.isStrained(point) ? LEAST_STRAINED_GAIN : LEAST_GAIN;
    if (solveStep(size, 1e-10) <= leastGain * squares + 1e-18) return true;
    for (;;) {
      const promised = solveStep(size, damping);
      if (!Number.isFinite(promised)) return false;
      for (let a = 0; a < size; a++) {
        trial[a] = Math.min(Math.max(point[a] + step[a], problem.lower[a]), problem.upper[a]);
      }
      const trialCost = problem.costAt(trial);
      const gained = cost - trialCost;
      // A step that gains far less than it promised has overshot, and undamped ones would zigzag.
      damping = gained > 0.3 * promised ? Math.max(damping / 5, 1e-9) : Math.max(damping * 5, 1e-2);
      if (gained > 0) {
        cost = trialCost;
        break;
      }
      if (damping > MOST_DAMPING) return problem.costAt(point) < Infinity;
    }
    for (let a = 0; a < size; a++) point[a] = trial[a];
  }
  return false;
}
