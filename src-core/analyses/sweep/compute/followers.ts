/**
 * The fields that must move with a varied one, or the study would describe no real instrument.
 * present/held.ts says each rule in words.
 */
import { toDb } from "../../../numerics/decibels.ts";
import { measurementRateHz } from "../../../scenario/timing.ts";
import type { FieldPath, Instrument, Scenario } from "../../../scenario/types.ts";
import { varies, type Plan } from "./plan.ts";

export type Followers = Partial<Record<FieldPath, number>>;

const ratio = (now: number | undefined, before: number | undefined): number =>
  now === undefined || before === undefined ? 1 : now / before;

/** The pulse rate changes the pulses but not the times that they fill; the measurement rate changes that time. */
function timing(plan: Plan, now: Instrument): Followers {
  const before = plan.base.instrument;
  const faster = ratio(now.pulseRateHz, before.pulseRateHz);
  const shorter = ratio(now.measurementRateHz, measurementRateHz(before));
  const followers: Followers = {};
  if (!varies(plan, "pulses") && (varies(plan, "pulseRateHz") || varies(plan, "measurementRateHz")))
    followers["instrument.pulses"] = Math.round((before.pulses * faster) / shorter);
  if (before.pulsesPerBurst && !varies(plan, "pulsesPerBurst") && varies(plan, "pulseRateHz"))
    followers["instrument.pulsesPerBurst"] = Math.round(before.pulsesPerBurst * faster);
  // An unbroken train that is cut into bursts would lose its measurement rate.
  if (measurementRateHz(before) && !measurementRateHz(now) && now.pulseRateHz)
    followers["instrument.measurementRateHz"] =
      now.pulseRateHz / (followers["instrument.pulses"] ?? now.pulses);
  return followers;
}

/** `now` is the instrument with the varied fields set. */
export function followersOf(plan: Plan, now: Instrument): Followers {
  const { instrument: before, linkBudget } = plan.base;
  const followers = timing(plan, now);
  if (before.receiverBandwidthMHz && varies(plan, "bandwidthMHz") && !varies(plan, "receiverBandwidthMHz"))
    followers["instrument.receiverBandwidthMHz"] =
      (before.receiverBandwidthMHz / before.bandwidthMHz) * now.bandwidthMHz;
  // G goes as 1/θ², at the efficiency that the given gain has.
  if (
    linkBudget?.antennaGainDb !== undefined &&
    varies(plan, "beamwidthDeg") &&
    !varies(plan, "antennaGainDb")
  )
    followers["linkBudget.antennaGainDb"] =
      linkBudget.antennaGainDb - 2 * toDb(now.beamwidthDeg / before.beamwidthDeg);
  return followers;
}

/** The change of q0 with the transmitter held. By the radar equation it goes as h⁻⁴·θ⁻⁴·λ². */
export const radarEquationDb = ({ instrument: before }: Scenario, { instrument: now }: Scenario): number =>
  -4 * toDb(now.altitudeKm / before.altitudeKm) -
  4 * toDb(now.beamwidthDeg / before.beamwidthDeg) -
  2 * toDb(ratio(now.carrierGHz, before.carrierGHz));
