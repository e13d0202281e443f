/** Climbs the likelihood in any set of unknowns by Fisher's scoring: Newton's method with the expected curvature. */
import { inverseCholeskyFactor, transposedTimes } from "../../numerics/kernels/dense.ts";
import type { EchoModel, Evaluation, Likelihood, Parameter } from "./likelihood.ts";
import { limitReached, limitsOf, type Limits, type MlFit } from "./limits.ts";

const MOST_EVALUATIONS = 100;

/** In standard deviations. The last step is still taken, so about a tenth of this is left. */
const SETTLED_STEP = 0.1;

/** Keeps a step finite where two unknowns cannot be told apart. */
const RIDGE = 1e-9;

/** A power falls by no more than this factor in one step, so it stays positive. */
const STEEPEST_FALL = 30;

/** F⁻¹, flat; null where an unknown leaves no mark on the samples. */
export function inverseInformation(information: number[][]): Float64Array | null {
  const size = information.length;
  const ridged = information.flatMap((row, a) =>
    row.map((value, b) => (a === b ? value * (1 + RIDGE) : value)),
  );
  const factor = inverseCholeskyFactor(Float64Array.from(ridged), size);
  return factor && transposedTimes(factor, factor, size);
}

/** The lowest and highest value that an unknown may take next. */
function rangeOf(model: EchoModel, name: Parameter, limits: Limits): [number, number] {
  const isPower = name !== "delay" && name !== "spreadSquared";
  return [Math.max(limits[name].min, isPower ? model[name] / STEEPEST_FALL : -Infinity), limits[name].max];
}

/** R is linear in scale, scale·snr and scale·floor, so the path is straight in those: far fewer steps are needed. */
function moved(from: EchoModel, unknowns: Parameter[], step: number[], limits: Limits): EchoModel {
  const to = { ...from };
  const scaleRatio = 1 + (step[unknowns.indexOf("scale")] ?? 0) / from.scale;
  unknowns.forEach((name, a) => {
    const [min, max] = rangeOf(from, name, limits);
    const change = name === "snr" || name === "floor" ? step[a] / scaleRatio : step[a];
    // Compared as steps, so that rounding cannot leave an unknown just short of its limit.
    to[name] = change <= min - from[name] ? min : change >= max - from[name] ? max : from[name] + change;
  });
  return to;
}

/** F⁻¹·score. An unknown that would pass a limit stops there, and the others are solved for again. */
function stepOf({ score, information }: Evaluation, room: number[][]): number[] | null {
  const step = score.map(() => 0);
  for (let free = [...score.keys()]; free.length > 0;) {
    for (const a of free) step[a] = 0;
    const inverse = inverseInformation(free.map((a) => free.map((b) => information[a][b])));
    if (!inverse) return null;
    const pull = free.map((a) => information[a].reduce((rest, value, b) => rest - value * step[b], score[a]));
    free.forEach((a, i) => {
      step[a] = pull.reduce((sum, value, j) => sum + inverse[i * pull.length + j] * value, 0);
    });
    const allowedShare = (a: number): number => (step[a] === 0 ? 1 : room[a][Number(step[a] > 0)] / step[a]);
    const tightest = free.reduce((best, a) => (allowedShare(a) < allowedShare(best) ? a : best));
    if (allowedShare(tightest) >= 1) break;
    step[tightest] = room[tightest][Number(step[tightest] > 0)];
    free = free.filter((a) => a !== tightest);
  }
  return step;
}

export function climbByScoring(likelihood: Likelihood, start: EchoModel, unknowns: Parameter[]): MlFit {
  const limits = limitsOf(likelihood.setup.window);
  let model = start;
  let here = likelihood.at(model, unknowns);
  for (let evaluations = 1; here && evaluations < MOST_EVALUATIONS;) {
    const { cost, score } = here;
    const step = stepOf(
      here,
      unknowns.map((name) => rangeOf(model, name, limits).map((end) => end - model[name])),
    );
    if (!step) break;
    const slope = step.reduce((sum, change, a) => sum + change * score[a], 0);
    const stds = Math.sqrt(likelihood.pulses * Math.max(slope, 0));

    for (let share = 1; evaluations++ < MOST_EVALUATIONS;) {
      const next = moved(
        model,
        unknowns,
        step.map((change) => share * change),
        limits,
      );
      if (share * stds < SETTLED_STEP) {
        return { status: limitReached(next, unknowns, limits) ?? "ok", model: next, cost };
      }
      const there = likelihood.at(next, unknowns);
      const fall = there ? cost - there.cost : -Infinity;
      if (fall > 0.1 * share * slope) {
        [model, here] = [next, there];
        break;
      }
      // To the lowest point of the parabola through what is known, but not too far back.
      share *= Math.max(0.1, (share * slope) / (2 * (share * slope - fall)));
    }
  }
  return {
    status: limitReached(model, unknowns, limits) ?? "no-convergence",
    model,
    cost: here?.cost ?? Infinity,
  };
}
