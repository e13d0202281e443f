/** Whether the required accuracy is met on the operating sea, and what it takes. */
import { joined, list, name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { requiredCmOf } from "../../../../scenario/timing.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import { db, requirementName } from "../../names.ts";
import { formatAtLeast, formatCount, formatShort } from "../../../../text/format.ts";
import { accuraciesOn, type Accuracy } from "../accuracy.ts";
import { meets, needsOf, peakPowerForW } from "../needs.ts";
import type { Sea } from "../seas.ts";
import type { OperatingCurves, StudyCurves } from "../study-curves.ts";
import { hasFlightUnknowns } from "../variations.ts";
import { cm, gapDb, names, OUT_OF_REACH, shortList } from "./phrases.ts";
import { SLIGHT_SHARE } from "./robustness.ts";
import { rankingAt } from "./ranking.ts";

/** In watts where there is a link budget, and else as an echo SNR. */
export function signalText(scenario: Scenario, q0Db: number): Message {
  const powerW = peakPowerForW(scenario, q0Db);
  return powerW === null ? db(q0Db + echoSnrOverQ0Db(scenario)) : quantity(formatAtLeast(powerW), "W");
}

const signalName = ({ linkBudget }: Scenario): string => (linkBudget ? "a peak power" : "an echo SNR");

/** A retracker needs more than the bound, and it is what will fly. */
function retrackersHeadline(point: OperatingCurves, requiredCm: number, q0Db: number): Message {
  const { scenario, operatingSea } = point;
  const meeting: Message[] = [];
  const failing: Message[] = [];
  for (const retracker of scenario.retrackers ?? []) {
    const noise = accuraciesOn(point, operatingSea, retracker);
    const least = needsOf(noise, requiredCm).at(0);
    if (least && meets(noise, requiredCm, q0Db))
      meeting.push(say`${retracker} (${signalText(scenario, least.neededDb)})`);
    else
      failing.push(say`${retracker}${least && say` (which needs ${signalText(scenario, least.neededDb)})`}`);
  }
  return say`${meeting.length > 0 && say`, and by ${list(meeting)}`}${failing.length > 0 && say`, but not by ${list(failing, "or")}`}`;
}

/** Judged in flight, whatever the scenario takes as known. */
export function requirementHeadline(point: OperatingCurves): Message | null {
  const { scenario, inFlight } = point;
  const requiredCm = requiredCmOf(scenario);
  const bounds = inFlight ? accuraciesOn(point, inFlight) : [];
  if (requiredCm === undefined || bounds.length === 0) return null;
  const { q0Db } = operatingPointOf(scenario);
  const goal = say`The ${requirementName(scenario)}`;
  const where = !hasFlightUnknowns(scenario) && " in flight";
  const least = needsOf(bounds, requiredCm).at(0);
  if (!least)
    return say`${goal} is not met${where}, and no ${scenario.linkBudget ? "power" : "signal level"} will do.`;
  const need = say`${name(least.accuracy.label)} needs ${!scenario.linkBudget && "an echo SNR of "}${signalText(scenario, least.neededDb)}`;
  const margin = gapDb(Math.abs(q0Db - least.neededDb));
  return meets(bounds, requiredCm, q0Db)
    ? say`${goal} is met by the bound${where} with ${margin} to spare (${need})${retrackersHeadline(point, requiredCm, q0Db)}.`
    : say`${goal} is not met${where}: the signal is ${margin} short (${need}).`;
}

/** Noise falls as the root of the time averaged, whether or not the pulses within it are correlated. */
function moreAveraging(
  scenario: Scenario,
  accuracies: Accuracy[],
  requiredCm: number,
  q0Db: number,
): Message {
  const { best } = rankingAt(accuracies, q0Db);
  const factor = (best.rangeCm(q0Db) / requiredCm) ** 2;
  const amount =
    scenario.requiredRangeStd1HzCm === undefined
      ? say`${formatCount(Math.ceil(factor * scenario.instrument.pulses))} pulses a measurement`
      : say`the pulses of ${quantity(formatAtLeast(factor), "s")}`;
  return say`at the present signal ${name(best.label)} would need ${amount}`;
}

function moreBandwidth({ widerBand, facts }: StudyCurves, requiredCm: number): Message {
  if (!widerBand) return "";
  const { scenario, sea } = widerBand;
  const band = quantity(formatShort(scenario.instrument.bandwidthMHz, 6), "MHz");
  const least = needsOf(accuraciesOn({ scenario, facts }, sea), requiredCm).at(0);
  return least
    ? say` A bandwidth of ${band} would do instead, with ${name(least.accuracy.label)} and ${signalName(scenario)} of ${signalText(scenario, least.neededDb)}.`
    : say` Even a bandwidth of ${band} would not do alone.`;
}

/** What one processing takes: its sentence without the opening. */
function takes(scenario: Scenario, accuracies: Accuracy[], requiredCm: number, q0Db: number): Message {
  const needs = needsOf(accuracies, requiredCm);
  if (needs.length === 0) {
    return say`no ${scenario.linkBudget ? "power" : "signal level"} will do; ${moreAveraging(scenario, accuracies, requiredCm, q0Db)}.`;
  }
  const levels = needs.map(
    ({ accuracy, neededDb }) => say`${signalText(scenario, neededDb)} with ${name(accuracy.label)}`,
  );
  const failing = accuracies.filter((accuracy) => !needs.some((need) => need.accuracy === accuracy));
  return say`it takes ${signalName(scenario)} of at least
    ${shortList(levels)}${failing.length > 0 && say`; ${names(failing)} cannot reach it ${OUT_OF_REACH}`}.`;
}

/** The least need may owe everything to power outside the band, even where the operating point's winner does not. */
function behindReceiver(study: StudyCurves, inFlight: Sea, requiredCm: number, q0Db: number): Message {
  const { scenario, facts, narrowReceiver } = study;
  const least = needsOf(accuraciesOn(study, inFlight), requiredCm).at(0)?.accuracy;
  if (!narrowReceiver || !least || facts[least.index].outOfBandShare < SLIGHT_SHARE) return "";
  const receiver = say`a receiver only ${quantity(formatShort(scenario.instrument.bandwidthMHz, 6), "MHz")} wide`;
  const filtered = hasFlightUnknowns(scenario) ? accuraciesOn(study, narrowReceiver) : [];
  return filtered.length > 0
    ? say` Behind ${receiver}, ${takes(scenario, filtered, requiredCm, q0Db)}`
    : say` The need of ${name(least.label)} counts on power outside the band, which ${receiver} would not pass.`;
}

/** What the bound in flight, each retracker and the scenario's own bound take. */
export function requiredSignal(study: StudyCurves, q0Db: number): Message | null {
  const { scenario, operatingSea, inFlight } = study;
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined || !inFlight) return null;
  const sentence = (opening: Message, accuracies: Accuracy[]): Message | false =>
    accuracies.length > 0 && say`${opening} ${takes(scenario, accuracies, requiredCm, q0Db)}`;
  const own = accuraciesOn(study, operatingSea);
  if (own.length === 0) return null;
  const each = scenario.requiredRangeStd1HzCm !== undefined && say` is ${cm(requiredCm)} in one measurement`;
  const flown = sentence(
    "For the bound in flight, with wave height and backscatter unknown,",
    accuraciesOn(study, inFlight),
  );
  return joined([
    each && say`The ${requirementName(scenario)}${each}.`,
    flown &&
      say`${flown}${moreBandwidth(study, requiredCm)}${behindReceiver(study, inFlight, requiredCm, q0Db)}`,
    ...(scenario.retrackers ?? []).map((retracker) =>
      sentence(say`For ${retracker}`, accuraciesOn(study, operatingSea, retracker)),
    ),
    !hasFlightUnknowns(scenario) && sentence("For this scenario’s bound, which takes more as known,", own),
  ]);
}
