/** What a train of correlated pulses needs of the other fields. */
import { unless } from "../fields/problems.ts";
import { formatCount, formatShort } from "../text/format.ts";
import type { InputProblem } from "../text/input-error.ts";
import { correlatedLags, MAX_BEAMS, MAX_LAGS, type Train, trainOf } from "./train.ts";
import type { Scenario } from "./types.ts";

/** On a calm sea, which has the most lags and which the figures reach whatever seas are listed. */
function lagProblems(scenario: Scenario): InputProblem[] {
  const { instrument, sea } = scenario;
  const lagsOf = (train: Train | null): number => (train ? correlatedLags(train.heaveRad) : 0);
  const lags = lagsOf(trainOf(scenario, 0));
  if (lags <= MAX_LAGS) return [];
  const cause = `pulses up to ${formatCount(lags)} apart would be correlated, and the limit is ${formatCount(MAX_LAGS)}`;
  const usualSea = { ...sea, verticalSpeedMps: undefined };
  if (sea.verticalSpeedMps !== undefined && lagsOf(trainOf({ instrument, sea: usualSea }, 0)) <= MAX_LAGS) {
    const leastMps = Math.ceil((1e3 * sea.verticalSpeedMps * (lags + 1)) / MAX_LAGS) / 1e3;
    const message = `${formatShort(sea.verticalSpeedMps)} m/s is not allowed at this pulse rate and carrier: ${cause}. Use ${formatShort(leastMps)} m/s or more.`;
    return [{ path: ["sea", "verticalSpeedMps"], message }];
  }
  const { pulseRateHz = 0 } = instrument;
  const highestHz = Math.floor((pulseRateHz * MAX_LAGS) / (lags + 1));
  const where = sea.verticalSpeedMps === undefined ? "on a calm sea" : "at this vertical speed";
  const message = `${formatCount(pulseRateHz)} Hz is not allowed at this carrier: ${where} ${cause}. Use ${formatCount(highestHz)} Hz or less.`;
  return [{ path: ["instrument", "pulseRateHz"], message }];
}

export function trainProblems(scenario: Scenario): InputProblem[] {
  const { instrument, retrackers = [] } = scenario;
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
    ...unless(
      !retrackers.includes("sar3") || (instrument.pulsesPerBurst ?? 0) <= MAX_BEAMS,
      ["instrument", "pulsesPerBurst"],
      `${formatCount(pulsesPerBurst)} is not allowed with sar3: it forms a Doppler beam for each pulse of a burst, and the limit is ${formatCount(MAX_BEAMS)}.`,
    ),
    ...lagProblems(scenario),
  ];
}
