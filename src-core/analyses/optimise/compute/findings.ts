/** What limits the waveform found, and how much of its gain is left when one thing changes. */
import { greatest, least } from "d3-array";
import { TIE_DB } from "../../../constants.ts";
import { joined, list, name, quantity, say, type Message } from "../../../presentation/message.ts";
import { allowedShare } from "../../../scenario/optimum.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { formatPercent, formatShort } from "../../../text/format.ts";
import { names, onSea } from "../../compare/compute/verdict/phrases.ts";
import { isWithinDb, type Lead, leadIn, leadText, type Numbers, percentApart } from "./lead.ts";
import { intakeOf } from "./problem.ts";
import type { OptimumCase, OptimumFinding } from "./types.ts";

/** A sampler or receiver that reaches no further than this from the carrier, in W, leaves a pedestal no room. */
const NO_ROOM = 0.525;

/** No flight could tell two noises this close apart. */
const SAME_NOISE = 0.003;

/** Of the band that the receiver passes. */
const NARROW = 0.8;

type Judged = OptimumCase & Lead;

function noRoomOutside(scenario: Scenario): Message | null {
  const { receiver, sampler } = intakeOf(scenario);
  const causes = [
    sampler <= NO_ROOM && say`sampling at ${formatShort(scenario.sampling.oversampling)} times W`,
    receiver <= NO_ROOM &&
      (scenario.instrument.receiverWindow === "hamming"
        ? "the receiver’s Hamming window"
        : say`the ${quantity(formatShort(2 * receiver * scenario.instrument.bandwidthMHz, 4), "MHz")} receiver`),
  ].filter((cause) => cause !== false);
  if (causes.length === 0) return null;
  return say`The limit here is ${list(causes)}, which ${causes.length > 1 ? "leave" : "leaves"} no room to use the power
    allowed outside the band. Search again with a receiver and a sampling rate of 2W to see what that would gain.`;
}

function limitsText(
  scenario: Scenario,
  { outOfBandShare, occupiedBandwidthMHz, listed, cases }: Numbers,
): Message {
  const allowed = allowedShare(scenario);
  const breaking = listed.filter(({ keepsLimits }) => !keepsLimits);
  const fair = leadIn(cases[0], listed, ({ keepsLimits }) => keepsLimits);
  const isBestBreaking = leadIn(cases[0], listed)?.over.keepsLimits === false;
  const share = say`It has ${formatPercent(outOfBandShare, 2)} of its power outside the band, where
    ${formatShort(100 * allowed)}% is allowed.`;
  const { bandwidthMHz } = scenario.instrument;
  const isNarrow =
    !scenario.optimise?.mask &&
    occupiedBandwidthMHz < NARROW * 2 * Math.min(intakeOf(scenario).receiver, 0.5) * bandwidthMHz;
  if (isNarrow) {
    return say`The band is no limit here: the waveform fills only ${quantity(formatShort(occupiedBandwidthMHz, 2), "MHz")} of it. At this level a
      longer compressed pulse, which gathers the echo of more sea, is worth more than resolution. Try a narrower band, or more signal.`;
  }
  return joined([
    allowed === 0
      ? "The band is hard: no power may lie outside it."
      : (outOfBandShare < allowed / 2 && noRoomOutside(scenario)) || share,
    breaking.length > 0 &&
      say`${names(breaking)} ${breaking.length > 1 ? "do" : "does"} not keep to the limits.`,
    isBestBreaking && fair && say`Among those that do, it ${leadText(fair)}.`,
  ]);
}

function seasText(seas: Judged[]): Message | null {
  const [worst, best] = [least, greatest].map((pick) =>
    pick(seas, ({ foundCm, listedCm, gainDb }: Judged) => gainDb ?? (listedCm > foundCm ? Infinity : 0)),
  );
  if (!worst || !best) return null;
  if (seas.length > 1 && seas.every((one) => isWithinDb(one, TIE_DB)))
    return "It ties with the best listed waveform on each of the other seas.";
  const on = (one: Judged) => say`${leadText(one)} ${onSea(one.sigmaZM ?? 0)}`;
  return worst === best ? say`It ${on(worst)}.` : say`At best it ${on(best)}; at worst it ${on(worst)}.`;
}

function levelsText(levels: Judged[], q0Db: number): Message | null {
  const each = levels.map(
    (one) =>
      say`With ${quantity(formatShort(Math.abs(one.q0Db - q0Db), 2), "dB")} ${one.q0Db < q0Db ? "less" : "more"} signal it ${leadText(one)}.`,
  );
  return each.length > 0 ? joined(each) : null;
}

function receiverText(narrow: Judged, sought: Lead | null): Message {
  const isLost =
    narrow.gainDb !== null &&
    sought &&
    !isWithinDb(sought, TIE_DB) &&
    sought.foundCm < sought.listedCm &&
    narrow.gainDb < (sought.gainDb ?? Infinity) / 2;
  return say`Behind a receiver only W wide it ${leadText(narrow)}${isLost && ": the gain comes from the power outside the band, which the receiver must pass"}.`;
}

/** A retracker's noise flattens with the level, so a gain in dB says little, and the noise itself is compared. */
function retrackersText(retrackers: Judged[]): Message | null {
  if (retrackers.length === 0) return null;
  const isSame = ({ foundCm, listedCm }: Lead) => Math.abs(foundCm / listedCm - 1) < SAME_NOISE;
  const each = retrackers.map((one) => {
    const relation = isSame(one)
      ? "about"
      : `${percentApart(one)} ${one.foundCm < one.listedCm ? "below" : "above"}`;
    return say`${relation} that of ${name(one.over.label)} with ${one.retracker}`;
  });
  const isUnused = retrackers.every((one) => isSame(one) || one.foundCm > one.listedCm);
  return say`Its range noise is ${list(each)}.${isUnused && " So such processing gets nothing from it: any gain needs the optimal estimator."}`;
}

export function findingsOf(scenario: Scenario, numbers: Numbers): OptimumFinding[] {
  const { cases, listed } = numbers;
  const judged = (...changes: OptimumCase["change"][]): Judged[] =>
    cases.flatMap((one) => {
      const lead = changes.includes(one.change) && leadIn(one, listed);
      return lead ? [{ ...one, ...lead }] : [];
    });
  const [narrow, flown] = [judged("narrowReceiver").at(0), judged("flightUnknowns").at(0)];
  const texts: Record<OptimumFinding["topic"], Message | null | undefined> = {
    limits: limitsText(scenario, numbers),
    sea: seasText(judged("sea")),
    snr: levelsText(judged("weaker", "stronger"), cases[0].q0Db),
    receiver: narrow && receiverText(narrow, leadIn(cases[0], listed)),
    unknowns: flown && say`With wave height and backscatter unknown, as in flight, it ${leadText(flown)}.`,
    retrackers: retrackersText(judged("retracker")),
  };
  return Object.entries(texts).flatMap(([topic, text]) =>
    text ? [{ topic: topic as OptimumFinding["topic"], text }] : [],
  );
}
