/** Does the verdict hold once the paper's ideal assumptions go? */
import { sameItems } from "../../../../numerics/lists.ts";
import { joined, name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { db } from "../../names.ts";
import { TIE_DB } from "../../../../constants.ts";
import { accuraciesOn, beats, type Accuracy, type Subject } from "../accuracy.ts";
import type { StudyCurves } from "../study-curves.ts";
import type { Sea } from "../seas.ts";
import { formatPercent, formatShort, formatSignificant } from "../../../../text/format.ts";
import { hasFlightUnknowns } from "../variations.ts";
import { cm, lead, names } from "./phrases.ts";
import { rankingAt, type Ranking } from "./ranking.ts";

/** Less of the power outside the band would be printed as 0.0%. */
export const SLIGHT_SHARE = 0.0005;

const sameIn = (waveforms: Accuracy[], { index }: Accuracy): Accuracy | undefined =>
  waveforms.find((waveform) => waveform.index === index);

function rankingOn(subject: Subject, sea: Sea, q0Db: number): Ranking | null {
  const accuracies = accuraciesOn(subject, sea);
  return accuracies.length > 0 ? rankingAt(accuracies, q0Db) : null;
}

/** What becomes of the ranking `before` once the assumptions change. */
function outcome(before: Ranking, after: Ranking | null): Message {
  if (!after) return "the samples cannot identify the delay, so there is no winner";
  const { best, leaders, behind, q0Db } = after;
  const wasTie = before.leaders.length > 1;
  const stillLeading = before.leaders.filter((leader) => sameIn(leaders, leader));

  if (leaders.length > 1) {
    if (stillLeading.length === 0) return say`the verdict changes: ${names(leaders)} tie for best`;
    if (!wasTie) {
      const others = leaders.filter(({ index }) => index !== before.best.index);
      return say`${name(before.best.label)} only ties with ${names(others)}`;
    }
    return say`${names(leaders)}
      ${leaders.every((leader) => sameIn(before.leaders, leader)) ? "still tie" : "tie"}`;
  }
  if (behind.length === 0) return say`only ${name(best.label)} has a range bound`;
  if (stillLeading.length === 0) {
    const loser = sameIn(behind, before.best) ?? behind[0];
    const verb = behind.length > 1 ? "wins, and beats" : "beats";
    return say`the verdict ${wasTie ? "changes" : "reverses"}: ${name(best.label)} ${verb}
      ${name(loser.label)} by ${lead(best, loser, q0Db)}`;
  }
  const margin = lead(best, behind[0], q0Db);
  if (wasTie) return say`the tie is broken: ${name(best.label)} beats ${name(behind[0].label)} by ${margin}`;
  return say`${name(best.label)} still wins, by
    ${margin}${behind.length > 1 && say` over ${name(behind[0].label)}`}`;
}

export function receiverFinding(study: StudyCurves, before: Ranking): Message {
  const { narrowReceiver, scenario, facts } = study;
  if (!narrowReceiver) {
    return "The receiver is already no wider than the band, so the answer owes nothing to power outside it.";
  }
  const { best, q0Db } = before;
  const after = rankingOn(study, narrowReceiver, q0Db);
  const sentence = say`Behind a receiver only
    ${quantity(formatShort(scenario.instrument.bandwidthMHz, 6), "MHz")} wide, ${outcome(before, after)}.`;

  const filtered = after && sameIn(after.behind, best);
  const share = facts[best.index].outOfBandShare;
  if (before.leaders.length > 1 || !filtered || !beats(best, filtered, q0Db) || share < SLIGHT_SHARE)
    return sentence;
  return say`${sentence} The lead of ${name(best.label)} rests on the ${formatPercent(share)} of its power
    that lies outside the band.`;
}

/** Only where other waveforms lead at one or at two samples a cell. */
export function samplingFinding(study: StudyCurves, before: Ranking): Message | null {
  const leadersOf = ({ leaders }: Ranking): number[] => leaders.map(({ index }) => index);
  const changes = study.otherSampling.flatMap(({ scenario: { sampling, instrument }, sea }) => {
    const after = rankingOn(study, sea, before.q0Db);
    if (!after || sameItems(leadersOf(after), leadersOf(before))) return [];
    const rate = quantity(formatShort(sampling.oversampling * instrument.bandwidthMHz, 6), "MHz");
    return [
      say`At ${sampling.oversampling === 1 ? "one sample" : "two samples"} a cell (${rate}), ${outcome(before, after)}.`,
    ];
  });
  return changes.length > 0 ? joined(["The sampling rate decides the winner.", ...changes]) : null;
}

export function unknownsFinding(study: StudyCurves, before: Ranking): Message | null {
  if (hasFlightUnknowns(study.scenario)) {
    return "Wave height and backscatter already count as unknown, as they are in flight.";
  }
  if (!study.inFlight) return null;
  const { q0Db } = before;
  const after = rankingOn(study, study.inFlight, q0Db);
  const sentence = say`With wave height and backscatter unknown, as in flight, ${outcome(before, after)}.`;
  if (!after) return sentence;
  const boundCm = after.best.rangeCm(q0Db);
  const growth = boundCm / before.best.rangeCm(q0Db);
  const factor = growth >= 1.05 ? say`, ${formatSignificant(growth, 2)} times as large` : "";
  return say`${sentence} The best bound is then ${cm(boundCm)}${factor}.`;
}

/** Only where a leader owes something to a higher peak power than a rival needs. */
export function peakPowerFinding(
  { scenario, facts, operatingSea }: StudyCurves,
  before: Ranking,
): Message | null {
  if (scenario.heldEqual === "peakPower") return null;
  const lowestDb = Math.min(...facts.map(({ peakFactorDb }) => peakFactorDb));
  const peaky = before.leaders
    .map(({ index }) => facts[index])
    .find(({ peakFactorDb }) => peakFactorDb - lowestDb > TIE_DB);
  if (!peaky) return null;
  const after = rankingOn(
    { scenario: { ...scenario, heldEqual: "peakPower" }, facts },
    operatingSea,
    before.q0Db,
  );
  return say`${name(peaky.label)} has a peak factor of ${db(peaky.peakFactorDb)}. With peak power held equal
    instead of energy, ${outcome(before, after)}.`;
}
