/** What is fitted to real echoes, and how. */
import type { RetrackerOptions } from "../../../model/retrackers/retracker.ts";
import { InputError } from "../../../text/input-error.ts";
import type { Retracker, RetrackingSettings, Scenario } from "../../../scenario/types.ts";
import { type Setup, setupOf } from "../../../scenario/setup.ts";
import { cellM } from "../../../scenario/units.ts";

/**
 * `wls3` weighs real echoes by 1/(P + WEIGHT_GUARD·amplitude)². Ahead of the edge, real gates are rounded to 0
 * or hold leakage that the model lacks, and pure weights would let those few counts steer the whole fit.
 */
export const WEIGHT_GUARD = 0.05;

export const weightGuardOf = (estimator: Retracker): number | null =>
  estimator === "wls3" ? WEIGHT_GUARD : null;

export const FEWEST_GATES_EACH_SIDE = 4;

export type EchoScale = NonNullable<RetrackingSettings["values"]>;

export interface RetrackPlan extends Pick<RetrackingSettings, "values" | "variable" | "firstColumn"> {
  setup: Setup;
  estimator: RetrackerOptions["retracker"];
  firstGate: number;
  lastGate: number;
  /** The noise level comes from this many gates: the first half of those ahead of the expected edge. */
  noiseGates: number;
  flight: Pick<Scenario, "instrument" | "sea">;
  /** The independent pulses in an echo, by which its speckle is judged: see `withEffectivePulses`. */
  pulses: number;
  cellM: number;
}

/** The scenario's own settings, else `ls3` over the whole window. */
export const retrackingSettingsOf = ({ retracking, sampling }: Scenario): RetrackingSettings =>
  retracking ?? { estimator: "ls3", firstGate: 0, lastGate: sampling.samples - 1 };

/** How the last file was laid out, and what came of it, say nothing of another. */
export function withEchoFile(scenario: Scenario, path: string): Scenario {
  if (path === scenario.retracking?.path) return scenario;
  const { estimator, firstGate, lastGate } = retrackingSettingsOf(scenario);
  return { ...scenario, retracking: { path, estimator, firstGate, lastGate } };
}

/** Fits with the scenario's instrument and its first waveform. */
export function retrackPlanOf(
  scenario: Scenario,
  settings: Omit<RetrackingSettings, "estimator"> & { estimator: Retracker } = retrackingSettingsOf(scenario),
): RetrackPlan {
  const { estimator, firstGate, lastGate, values, variable, firstColumn } = settings;
  if (estimator === "sar3") {
    throw new InputError(
      "sar3 fits delay-Doppler echoes, and only pulse-limited echoes can be retracked from a file.",
    );
  }
  const setup = setupOf(scenario, scenario.waveforms[0]);
  const { samples, leadingEdgeSample: edge } = setup.window;
  const gates = `Gates ${firstGate}–${lastGate}`;
  if (lastGate >= samples) {
    throw new InputError(
      `${gates} do not fit the scenario, whose ${samples} samples are gates 0–${samples - 1}.`,
    );
  }
  if (Math.min(edge - firstGate, lastGate - edge) < FEWEST_GATES_EACH_SIDE) {
    throw new InputError(
      `${gates} must reach at least ${FEWEST_GATES_EACH_SIDE} gates to each side of the leading edge, which the ` +
        `scenario puts at gate ${edge}. Widen them, or correct the scenario's leading edge sample.`,
    );
  }
  const { instrument, sea } = scenario;
  const noiseGates = Math.floor((edge - firstGate) / 2);
  return {
    setup,
    estimator,
    firstGate,
    lastGate,
    noiseGates,
    values,
    variable,
    firstColumn,
    flight: { instrument, sea },
    pulses: instrument.pulses,
    cellM: cellM(instrument),
  };
}

/** An edge that comes much earlier than expected takes its noise level from the first half of the gates ahead of it. */
export function planForEpoch(plan: RetrackPlan, epochGate: number): RetrackPlan {
  const ahead = Math.max(epochGate - plan.firstGate, FEWEST_GATES_EACH_SIDE);
  return ahead >= 1.5 * plan.noiseGates ? plan : { ...plan, noiseGates: Math.floor(ahead / 2) };
}

export const fitOptionsOf = ({
  estimator,
  firstGate,
  lastGate,
  noiseGates,
}: RetrackPlan): RetrackerOptions => ({
  retracker: estimator,
  firstGate,
  lastGate,
  noise: { gates: noiseGates },
  weightGuard: WEIGHT_GUARD,
});
