/** The conventional retrackers, which see only an echo's mean power. Simulated and real echoes share this fit. */
import type { Retracker } from "../../scenario/types.ts";
import type { Setup } from "../../scenario/setup.ts";
import { type MeanPower, newPowerShape, powerModelOf } from "./power-model.ts";
import { AMPLITUDE, DELAY, EchoProblem, SIN_SQUARED, SPREAD_SQUARED, subtractEarlyMean } from "./problem.ts";
import { edgeSearch } from "./search.ts";
import { minimise } from "./solver.ts";

export interface RetrackerOptions {
  /** `sar3` fits another echo: see sar.ts. */
  retracker: Exclude<Retracker, "sar3">;
  /** The known noise level, in the echo's unit; or how many of the first fitted gates to estimate it from. */
  noise: { level: number } | { gates: number };
  /** Counted from 0; both ends are fitted. Default: the whole window. */
  firstGate?: number;
  lastGate?: number;
  /** `wls3` weighs by 1/(P + weightGuard·amplitude)², with `ls3`'s amplitude. Default: 0, the pure weights. */
  weightGuard?: number;
}

export interface EchoFit {
  status: "ok";
  /** In cells, after the window's `leadingEdgeSample`. */
  delay: number;
  /** s², in cells². It may be negative, since clamping would bias the delay. */
  spreadSquared: number;
  /** k in P = k·diag A + noise, in the echo's unit. */
  amplitude: number;
  /** sin²ξ, which is ξ² to any precision that matters; it may be negative. Only `ls4` fits it. */
  mispointingSquared: number | null;
  noise: number;
}

/** No power above the noise; an edge at an end of the gates; one as wide as the window; a fit that did not settle. */
export type FitFailure = "no-echo" | "edge-outside" | "edge-too-wide" | "no-convergence";

export type RetrackerFit = EchoFit | { status: FitFailure };

/** Gives the fit for echoes of `setup.window.samples` finite powers. It searches all the gates for the edge. */
export function createRetracker(
  setup: Setup,
  options: RetrackerOptions,
  model: MeanPower = powerModelOf(setup),
): (power: ArrayLike<number>) => RetrackerFit {
  const { retracker, noise, firstGate = 0, lastGate = setup.window.samples - 1, weightGuard = 0 } = options;
  const gates = lastGate - firstGate + 1;
  const noiseGates = "gates" in noise ? noise.gates : 0;
  const problem = new EchoProblem(model, setup, firstGate, gates, noiseGates, retracker === "ls4");
  const { echo, lower, upper } = problem;
  const search = edgeSearch(model, setup.window, problem);
  const point = new Float64Array(retracker === "ls4" ? 4 : 3);

  return (power) => {
    // The fit works on an echo whose peak is 1, so the file's scale cannot matter.
    let scale = 0;
    for (let i = 0; i < gates; i++) scale = Math.max(scale, Math.abs(power[firstGate + i]));
    const knownLevel = "level" in noise ? noise.level / scale : 0;
    for (let i = 0; i < gates; i++) echo[i] = power[firstGate + i] / scale - knownLevel;
    const level = knownLevel + subtractEarlyMean(echo, noiseGates);

    problem.floor = null;
    if (!search(point)) return { status: "no-echo" };
    let settled = minimise(problem, point);
    if (retracker === "wls3") {
      problem.floor = level + weightGuard * point[AMPLITUDE];
      // A negative s² can dip the power below zero at the foot of the edge, where weights make no sense.
      point[SPREAD_SQUARED] = Math.max(point[SPREAD_SQUARED], 0);
      settled = minimise(problem, point);
    }

    if (point[AMPLITUDE] <= 0) return { status: "no-echo" };
    if (point[DELAY] <= lower[DELAY] || point[DELAY] >= upper[DELAY]) return { status: "edge-outside" };
    if (point[SPREAD_SQUARED] >= upper[SPREAD_SQUARED]) return { status: "edge-too-wide" };
    if (!settled || gates < point.length) return { status: "no-convergence" };
    const mispointingSquared = retracker === "ls4" ? point[SIN_SQUARED] : null;
    return {
      status: "ok",
      delay: point[DELAY],
      spreadSquared: point[SPREAD_SQUARED],
      amplitude: (scale * point[AMPLITUDE]) / pointingLoss(setup, mispointingSquared),
      mispointingSquared,
      noise: scale * (level - point[AMPLITUDE] * problem.earlyPower),
    };
  };
}

/** The constant factor of w, for a fitted sin²ξ or else the setup's own. */
export const pointingLoss = ({ beam }: Setup, sinSquared: number | null): number =>
  Math.exp(-beam.sharpness * (sinSquared ?? Math.sin(beam.mispointingRad) ** 2));

type FittedEcho = Omit<EchoFit, "status">;

/** `fittedPower` for many fits. Each call overwrites the array that the last one returned. */
export function powerFitter(setup: Setup): (fit: FittedEcho, shift?: number) => Float64Array {
  const model = powerModelOf(setup);
  const shape = newPowerShape(setup.window.samples);
  return (fit, shift = 0) => {
    const delay = fit.delay - shift / setup.window.oversampling;
    model.evaluate(delay, fit.spreadSquared, fit.mispointingSquared, 0, shape);
    const amplitude = fit.amplitude * pointingLoss(setup, fit.mispointingSquared);
    const { value } = shape;
    for (let i = 0; i < value.length; i++) value[i] = fit.noise + amplitude * value[i];
    return value;
  };
}

/** The fitted power at every gate of the window, or `shift` of a gate (0 to 1) after each. */
export const fittedPower = (setup: Setup, fit: FittedEcho, shift = 0): Float64Array =>
  powerFitter(setup)(fit, shift);
