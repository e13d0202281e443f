import { name, quantity, say, type Message } from "../../../presentation/message.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { soughtSeas } from "../../../scenario/optimum.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { levelName, seaName } from "../../compare/names.ts";
import { bothOrAll, cm, cmPair, gapDb, OUT_OF_REACH } from "../../compare/compute/verdict/phrases.ts";
import { isWithinDb, leadIn, leadText, percentApart, type Numbers } from "./lead.ts";

/** A listed waveform this near the best found is as good as it for any designer. */
const NEAR_DB = 0.2;

/** "echo SNR 26.7 dB, wave height 2 m". */
export function soughtName(scenario: Scenario): Message {
  const seas = soughtSeas(scenario);
  const sea =
    seas.length > 1 ? `geometric mean over ${bothOrAll(seas.length)} seas` : seaName(seas[0], {}, 3);
  return say`${levelName(scenario, operatingPointOf(scenario).q0Db)}, ${sea}`;
}

export function headlineOf(scenario: Scenario, { listed, cases: [sought] }: Numbers): Message {
  const where = soughtName(scenario);
  const lead = leadIn(sought, listed);
  if (sought.rangeStdCm === null) return say`The best waveform found has no range bound here (${where}).`;
  if (!lead)
    return say`The best waveform found has a range bound of ${cm(sought.rangeStdCm)} (${where}). No listed waveform has one.`;
  const { over, foundCm, listedCm, gainDb } = lead;
  const label = say`${name(over.label)}${!over.keepsLimits && ", which breaks the limits,"}`;
  if (isWithinDb(lead, NEAR_DB)) {
    return say`${label} is within ${quantity(NEAR_DB, "dB")} of the best waveform found, so there is next to nothing to
      gain: its range bound is ${cm(listedCm)} against ${cm(foundCm)} (${where}).`;
  }
  if (listedCm < foundCm) {
    const { better, worse } = cmPair(listedCm, foundCm);
    return say`${label} beats the best waveform found${gainDb !== null && say` by ${gapDb(-gainDb)}`}: its range bound is
      ${better} against ${worse} (${where}).`;
  }
  const { better, worse } = cmPair(foundCm, listedCm);
  const rival = say`${name(over.label)}${listed.length > 1 && ", the best of those listed"}${!over.keepsLimits && " (though outside the limits)"}`;
  const gain = gainDb === null ? say`cannot be matched ${OUT_OF_REACH} by` : say`gains ${gapDb(gainDb)} over`;
  const first = over !== listed[0] && leadIn(sought, listed, (one) => one === listed[0]);
  return say`The best waveform found ${gain} ${rival}: its range bound is ${better} against ${worse},
    ${percentApart(lead)} lower (${where}).${first && say` It ${leadText(first)}.`}`;
}
