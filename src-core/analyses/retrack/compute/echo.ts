/** One echo, from its numbers to its fit or the reason that it has none. */
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import {
  createRetracker,
  type EchoFit,
  powerFitter,
  type RetrackerFit,
} from "../../../model/retrackers/retracker.ts";
import { Recent } from "../../../numerics/recent.ts";

import { createJudge, epochGateOf } from "./judge.ts";
import { fitOptionsOf, planForEpoch, type RetrackPlan } from "./plan.ts";
import { toPower } from "./scale.ts";
import { createScreen } from "./screen.ts";
import type { EchoStatus } from "./status.ts";

/** The arrays are used again for the next echo. */
export interface RetrackedEcho {
  status: EchoStatus;
  /** Every gate, NaN where it has no number. */
  power: Float64Array;
  /** Also where the fit was made and then rejected. */
  fit: EchoFit | null;
  /** Each fitted gate's residual as a share of its power; zeros where that means nothing. */
  misfit: Float64Array;
}

/** A negative s² is kept in the fit, where clamping would bias the epoch, and reported as a calm sea. */
export const swhOf = ({ cellM }: RetrackPlan, spreadSquared: number): number =>
  SWH_PER_SIGMA_Z * cellM * Math.sqrt(Math.max(spreadSquared, 0));

/** From the fit's sin²ξ. */
export const mispointingDeg2Of = (sinSquared: number): number => sinSquared * (180 / Math.PI) ** 2;

/** Fits again with fewer noise gates where the edge turns out to lie near them. */
function adaptingRetracker(plan: RetrackPlan): (power: Float64Array) => RetrackerFit {
  const make = (changed: RetrackPlan) => createRetracker(plan.setup, fitOptionsOf(changed));
  const expected = make(plan);
  const scout = make({ ...planForEpoch(plan, plan.firstGate), estimator: "ls3" });
  const early = new Recent<typeof expected>(32);
  return (power) => {
    const first = expected(power);
    const found = first.status === "ok" ? first : scout(power);
    const adapted = found.status === "ok" ? planForEpoch(plan, epochGateOf(plan, found)) : plan;
    return adapted === plan ? first : early.get(String(adapted.noiseGates), () => make(adapted))(power);
  };
}

/** `known` is what the file's reader has found against the echo already. */
export function createEchoRetracker(
  plan: RetrackPlan,
): (values: Float64Array, known?: EchoStatus) => RetrackedEcho {
  const { setup, firstGate, lastGate } = plan;
  const retrack = adaptingRetracker(plan);
  const modelOf = powerFitter(setup);
  const screen = createScreen(plan);
  const judge = createJudge(plan);
  const power = new Float64Array(setup.window.samples);
  const gates = power.subarray(firstGate, lastGate + 1);
  const misfit = new Float64Array(gates.length);

  return (values, known = "ok") => {
    misfit.fill(0);
    toPower(values, plan.values ?? "linear", power);
    const refusal = known !== "ok" ? known : gates.includes(NaN) ? "missing" : screen(gates);
    if (refusal) return { status: refusal, power, fit: null, misfit };
    if (judge.isPlainlyFlat(gates)) return { status: "flat", power, fit: null, misfit };
    const fit = retrack(power);
    if (fit.status !== "ok") return { status: judge.failed(gates, fit.status), power, fit: null, misfit };
    const model = modelOf(fit).subarray(firstGate, lastGate + 1);
    return { status: judge.fitted(gates, model, fit, misfit), power, fit, misfit };
  };
}
