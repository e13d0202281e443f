/** What a sample of a file's echoes is like, whichever estimator fits them: its speckle, and its trailing edge. */
import { mean, median, range, sum } from "d3-array";
import { createRetracker, type EchoFit, powerFitter } from "../../../model/retrackers/retracker.ts";
import { epochGateOf } from "./judge.ts";
import { type EchoScale, FEWEST_GATES_EACH_SIDE, fitOptionsOf, type RetrackPlan } from "./plan.ts";
import { toPower } from "./scale.ts";
import { createScreen } from "./screen.ts";

/** Medians over the sample, with its values taken on one scale. */
export interface Look {
  /** The share of the sample that has a leading edge. The other figures are NaN where that is 0. */
  share: number;
  /** Behind the edge, as a multiple of what the scenario's pulses leave. */
  speckle: number;
  /** The rms residual as a share of the peak, speckle included. */
  misfit: number;
  /** As `ls4` finds it, and the standard error of that median. */
  sinSquared: number;
  sinSquaredError: number;
  /** How far it varies between echoes, as a multiple of what their residuals explain. */
  sinSquaredUnrest: number;
  /** The power in the later half of the trailing edge, as a share of the peak. */
  tail: number;
}

/** Gates this many cells apart have speckle of their own, under a Hamming window too. */
const INDEPENDENT_CELLS = 3;
/** A normal variable's standard deviation over its median deviation, and that of a median over that of a mean. */
const SIGMA_PER_MEDIAN_DEVIATION = 1.483;
const MEDIAN_INEFFICIENCY = 1.253;

/** Without the outermost gates, where a receiver's wrap-around and roll-off would pass for a slope. */
function innerPlan(plan: RetrackPlan): RetrackPlan {
  const edge = plan.setup.window.leadingEdgeSample;
  return { ...plan, estimator: "ls4", lastGate: plan.lastGate - ((plan.lastGate - edge) >> 3) };
}

const firstTrailingGate = (plan: RetrackPlan, fit: EchoFit): number =>
  Math.ceil(
    epochGateOf(plan, fit) +
      (2 + 2 * Math.sqrt(Math.max(fit.spreadSquared, 0))) * plan.setup.window.oversampling,
  );

/** The error of sin²ξ that this echo's residuals imply, from a straight line through the trailing edge's logarithm. */
function sinSquaredErrorOf(
  plan: RetrackPlan,
  fit: EchoFit,
  power: Float64Array,
  model: Float64Array,
): number {
  const { beam, window } = plan.setup;
  const gates = range(firstTrailingGate(plan, fit), plan.lastGate + 1);
  const echo = (gate: number): number => model[gate] - fit.noise;
  const centre = sum(gates, (gate) => gate * echo(gate) ** 2) / sum(gates, (gate) => echo(gate) ** 2);
  const slope = (gate: number): number => (echo(gate) * (gate - centre)) / window.oversampling;
  const variance =
    window.oversampling * sum(gates, (gate) => (slope(gate) * (power[gate] - model[gate])) ** 2);
  return Math.sqrt(variance) / sum(gates, (gate) => slope(gate) ** 2) / (beam.decay * beam.sharpness);
}

/** Differences between gates cancel what the model misses smoothly. */
function speckleBehind(plan: RetrackPlan, fit: EchoFit, power: Float64Array, model: Float64Array): number {
  const { oversampling } = plan.setup.window;
  const lag = Math.ceil(INDEPENDENT_CELLS * oversampling);

  const steps: number[] = [];
  for (let gate = firstTrailingGate(plan, fit); gate + lag <= plan.lastGate; gate++) {
    steps.push((power[gate] / model[gate] - power[gate + lag] / model[gate + lag]) ** 2 / 2);
  }
  return Math.sqrt((mean(steps) ?? NaN) * plan.pulses);
}

export function examineEchoes({
  plan: whole,
  sample,
  scale,
}: {
  plan: RetrackPlan;
  sample: Float64Array[];
  scale: EchoScale;
}): Look {
  const plan = innerPlan(whole);
  const { setup, firstGate, lastGate } = plan;
  const [retrack, modelOf, screen] = [
    createRetracker(setup, fitOptionsOf(plan)),
    powerFitter(setup),
    createScreen(plan),
  ];
  const power = new Float64Array(setup.window.samples);
  const gates = power.subarray(firstGate, lastGate + 1);
  const each = sample.flatMap((values) => {
    toPower(values, scale, power);
    if (gates.includes(NaN) || ![null, "peaky"].includes(screen(gates))) return [];
    const fit = retrack(power);
    if (fit.status !== "ok" || epochGateOf(plan, fit) < firstGate + FEWEST_GATES_EACH_SIDE) return [];
    const model = modelOf(fit);
    const peak = Math.max(...gates) - fit.noise;
    const misfit = Math.sqrt(mean(gates, (own, i) => (own - model[firstGate + i]) ** 2) ?? NaN) / peak;
    // The fit has found no edge if it leaves the echo as uneven as it was.
    const level = mean(gates) ?? NaN;
    if (misfit * peak > 0.8 * Math.sqrt(mean(gates, (own) => (own - level) ** 2) ?? NaN)) return [];
    const late = mean(power.subarray((epochGateOf(plan, fit) + lastGate) >> 1, lastGate + 1)) ?? NaN;
    const speckle = speckleBehind(plan, fit, power, model);
    const error = sinSquaredErrorOf(plan, fit, power, model);
    return [
      { speckle, misfit, error, sinSquared: fit.mispointingSquared ?? NaN, tail: (late - fit.noise) / peak },
    ];
  });
  const middle = (of: (echo: (typeof each)[number]) => number): number => median(each, of) ?? NaN;
  const sinSquared = middle((echo) => echo.sinSquared);
  const own = SIGMA_PER_MEDIAN_DEVIATION * middle((echo) => Math.abs(echo.sinSquared - sinSquared));
  const explained = middle(({ error }) => error);
  // A few echoes cannot show their own spread.
  const spread = each.length < 10 ? Math.max(own, 1.5 * explained) : own;
  return {
    share: each.length / Math.max(sample.length, 1),
    speckle: middle(({ speckle }) => speckle),
    misfit: middle(({ misfit }) => misfit),
    sinSquared,
    sinSquaredError: (MEDIAN_INEFFICIENCY * spread) / Math.sqrt(each.length),
    sinSquaredUnrest: own / explained,
    tail: middle(({ tail }) => tail),
  };
}

/** How far the beam lets the trailing edge fall within the gates, in nepers. */
export const decaysOf = ({ setup: { beam, window }, lastGate }: RetrackPlan): number =>
  (beam.decay * (lastGate - window.leadingEdgeSample)) / window.oversampling;
