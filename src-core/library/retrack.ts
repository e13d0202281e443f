import { optional } from "zod/mini";
import { checkScenario } from "../scenario/check.ts";
import { choice, refusal } from "../fields/schema.ts";
import { ECHO_SCALES, RETRACKERS } from "../scenario/fields/estimation.ts";
import type { Retracker, Scenario } from "../scenario/types.ts";
import { createEchoRetracker, mispointingDeg2Of, swhOf } from "../analyses/retrack/compute/echo.ts";
import { withEffectivePulses } from "../analyses/retrack/compute/effective-pulses.ts";
import { epochGateOf } from "../analyses/retrack/compute/judge.ts";
import { retrackingSettingsOf, retrackPlanOf } from "../analyses/retrack/compute/plan.ts";
import { ECHO_STATUSES, type EchoStatus } from "../analyses/retrack/compute/status.ts";
import { checkOptions, checkRow, refuse, waveformById } from "./arguments.ts";

export interface RetrackOptions {
  /** The waveform's id. Default: the scenario's first. */
  waveform?: string;
  /** Default: that of the scenario's `retracking`, or "ls3". */
  estimator?: Retracker;
  /** How the power is given. Default: "linear". */
  values?: "linear" | "dB" | "magnitude";
}

/** As a row of `echobound retrack`. */
export type RetrackedEcho =
  | {
      status: "ok";
      message: string;
      epochGate: number;
      swhM: number;
      amplitude: number;
      /** ξ², from "ls4" only. */
      mispointingDeg2?: number;
    }
  | { status: Exclude<EchoStatus, "ok">; message: string };

const OPTIONS = {
  estimator: optional(choice(RETRACKERS)),
  values: optional(choice(Object.keys(ECHO_SCALES) as (keyof typeof ECHO_SCALES)[])),
};

/** A conventional retracker's fit of one echo's mean power, at any scale. Throws an InputError for a bad argument. */
export function retrackEcho(
  scenario: Scenario,
  power: ArrayLike<number>,
  options: RetrackOptions = {},
): RetrackedEcho {
  const checked = checkScenario(scenario);
  const settings = retrackingSettingsOf(checked);
  const { waveform, values, estimator = settings.estimator } = checkOptions(options, OPTIONS);
  const gates = Array.from(checkRow(power, ["power"], checked), (value, gate) => {
    if (typeof value !== "number") throw refuse(["power", gate], refusal(value, "a number"));
    return value;
  });
  const plan = retrackPlanOf(
    { ...checked, waveforms: [waveformById(checked, waveform)] },
    { ...settings, estimator, values },
  );
  const { status, fit } = createEchoRetracker(withEffectivePulses(plan))(Float64Array.from(gates));
  const message = ECHO_STATUSES[status];
  if (status !== "ok") return { status, message };
  if (!fit) throw new Error("An echo passed without a fit.");
  return {
    status,
    message,
    epochGate: epochGateOf(plan, fit),
    swhM: swhOf(plan, fit.spreadSquared),
    amplitude: fit.amplitude,
    ...(fit.mispointingSquared !== null && { mispointingDeg2: mispointingDeg2Of(fit.mispointingSquared) }),
  };
}
