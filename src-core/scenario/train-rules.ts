/** What a train of correlated pulses needs of the other fields. */
import { unless } from "../fields/problems.ts";
import { formatCount } from "../text/format.ts";
import type { InputProblem } from "../text/input-error.ts";
import type { Scenario } from "./types.ts";

export function trainProblems({ instrument, retrackers = [] }: Scenario): InputProblem[] {
  const { correlatedPulses = false, carrierGHz, pulseRateHz, pulses, pulsesPerBurst = pulses } = instrument;
  return [
    ...unless(
      !correlatedPulses || carrierGHz !== undefined,
      ["instrument", "carrierGHz"],
      "Correlated pulses need the carrier frequency.",
    ),
    ...unless(
      !correlatedPulses || pulseRateHz !== undefined,
      ["instrument", "pulseRateHz"],
      "Correlated pulses need the pulse rate.",
    ),
    ...unless(
      pulsesPerBurst <= pulses,
      ["instrument", "pulsesPerBurst"],
      `${formatCount(pulsesPerBurst)} is not allowed: a burst cannot have more than the ${formatCount(pulses)} pulses of a measurement.`,
    ),
    ...unless(
      correlatedPulses || !retrackers.includes("sar3"),
      ["retrackers", retrackers.indexOf("sar3")],
      "sar3 uses the phase between pulses, so it needs correlated pulses (correlatedPulses).",
    ),
  ];
}
