/** The three answers that a review board looks for first: the requirement, the recommendation and the margin. */
import { cm, gapDb, names, onSea, OUT_OF_REACH } from "../../analyses/compare/compute/verdict/phrases.ts";
import { leadDb, type Ranking } from "../../analyses/compare/compute/verdict/ranking.ts";
import { signalText } from "../../analyses/compare/compute/verdict/required.ts";
import { stretchedLeads } from "../../analyses/compare/compute/verdict/stretch.ts";
import { operatingPointName } from "../../analyses/compare/names.ts";
import { joined, list, name, quantity, say, type Message } from "../../presentation/message.ts";
import { requiredCmOf, secondFactor } from "../../scenario/timing.ts";
import type { Scenario } from "../../scenario/types.ts";
import { formatGiven, formatList, formatShort, formatSigned } from "../../text/format.ts";
import type { Reported } from "../compute.ts";
import type { Check, Choice } from "./choice.ts";

export interface Card {
  title: string;
  value: Message;
  note: Message;
  /** The value does not hold without the note. */
  isQualified?: boolean;
}

/** How far the retrackers' predicted noise has been from what missions measured: see docs/validation.md. */
const FLIGHT_AGREEMENT = 0.13;

/** "4 cm", or "0.9 cm at 1 Hz". */
export const requiredText = ({ requiredRangeStdCm, requiredRangeStd1HzCm }: Scenario): string =>
  `${formatShort(requiredRangeStdCm ?? requiredRangeStd1HzCm, 4)} cm${requiredRangeStdCm === undefined ? " at 1 Hz" : ""}`;

export function requirementCard({ scenario, result }: Reported): Card {
  const title = "Requirement";
  if (requiredCmOf(scenario) === undefined)
    return {
      title,
      value: "None set",
      note: say`The operating point: ${operatingPointName(scenario, {}, 3)}.`,
    };
  const span = scenario.requiredRangeStdCm === undefined ? "the mean of one second" : "one measurement";
  return {
    title,
    value: requiredText(scenario),
    note: say`of rms range error in ${span}, ${onSea(result.operatingPoint.sigmaZM)}.`,
  };
}

/** Retrackers share their "with": "at one sample a cell and with ls3 or ls4". */
function wheres(checks: Check[]): Message {
  const retrackers = checks.flatMap(({ retracker }) => retracker ?? []);
  return list([
    ...checks.filter(({ retracker }) => !retracker).map(({ where }) => where),
    ...(retrackers.length > 0 ? [say`with ${list(retrackers, "or")}`] : []),
  ]);
}

const needText = (scenario: Scenario, neededDb: number): Message =>
  say`${!scenario.linkBudget && "an echo SNR of "}${signalText(scenario, neededDb)}`;

function shortfallNote({ scenario, result }: Reported, { waveform, losses, requirement }: Choice): Message {
  const neededDb = requirement?.neededDb ?? null;
  if (neededDb === null) return "No signal level meets the requirement, even by the bound.";
  return joined([
    result.waveforms.length > 1
      ? say`No waveform meets the requirement. ${name(waveform.label)} comes nearest: its bound needs`
      : "Even the bound misses the requirement: it needs",
    say`${needText(scenario, neededDb)}.`,
    losses.length > 0 && say`That lead is lost ${wheres(losses)}.`,
  ]);
}

/** What the choice of a waveform rests on. */
export function conditionsOf({ result, curves }: Reported, choice: Choice): Message[] {
  const { ranking, waveform, losses, requirement } = choice;
  const isTie = ranking.leaders.length > 1;
  const lead = say`The lead of ${name(waveform.label)}`;
  const isStretched = !isTie && stretchedLeads(curves, ranking, [waveform, ...ranking.behind.slice(0, 1)]);
  return [
    requirement?.flown?.isMet === false && "No listed retracker meets the requirement with it.",
    losses.length > 0 && say`${isTie ? "The ranking changes" : say`${lead} is lost`} ${wheres(losses)}.`,
    !!isStretched && say`${lead} comes from its width.`,
    result.warnings.length > 0 &&
      `Heed the ${result.warnings.length > 1 ? "warnings" : "warning"} under Caveats.`,
  ].filter((condition) => condition !== false);
}

/** "A", "A or B", or "4 waveforms tie". */
export const leadersText = ({ leaders }: Ranking, noun: string): string =>
  leaders.length > 3
    ? `${leaders.length} ${noun} tie`
    : formatList(
        leaders.map(({ label }) => label),
        "or",
      );

export function recommendationCard(reported: Reported, choice: Choice | null): Card {
  const title = "Recommendation";
  if (!choice)
    return { title, value: "None", note: "The samples cannot identify the delay.", isQualified: true };
  const { ranking, waveform, requirement } = choice;
  if (requirement && !requirement.isMet)
    return { title, value: "None as it stands", note: shortfallNote(reported, choice), isQualified: true };

  const conditions = conditionsOf(reported, choice);
  const isQualified = conditions.length > 0;
  const card = (value: string, reason: Message): Card => ({
    title,
    value,
    note: joined([reason, ...conditions]),
    isQualified,
  });
  const chosen = `${waveform.label}${isQualified ? ", on conditions" : ""}`;
  if (ranking.leaders.length > 1)
    return card(leadersText(ranking, "waveforms"), "They tie: choose on other grounds.");
  if (reported.result.waveforms.length > 1)
    return card(chosen, `It has the lowest bound${requirement ? " in flight" : ""}.`);
  return requirement
    ? card(chosen, "Its bound meets the requirement. No other waveform was studied.")
    : card("No choice to make", say`${name(waveform.label)} is the only waveform studied.`);
}

/** Among waveforms, or among scenarios. Null where there is no rival. */
export function leadCard({ best, leaders, behind, q0Db }: Ranking): Card | null {
  const title = "Margin";
  const bound = cm(best.rangeCm(q0Db));
  if (leaders.length > 1)
    return { title, value: "None: a tie", note: say`${names(leaders)} have a bound near ${bound}.` };
  if (behind.length === 0) return null;
  const [rival, worthDb] = [name(behind[0].label), leadDb(best, behind[0], q0Db)];
  const percent = formatShort(100 * (1 - best.rangeCm(q0Db) / behind[0].rangeCm(q0Db)), 2);
  return worthDb === null
    ? {
        title,
        value: `${percent}%`,
        note: say`less error than ${rival}, by the bound. That is not made up ${OUT_OF_REACH}.`,
      }
    : {
        title,
        value: gapDb(worthDb),
        note: say`of signal over ${rival}, by the bound. That is ${percent}% less error.`,
      };
}

/** Signal to spare, or lacking. A small one keeps its sign. */
export function marginText({ ranking, requirement }: Choice): Message {
  const neededDb = (requirement?.flown ?? requirement)?.neededDb ?? null;
  if (neededDb === null) return "Out of reach";
  const marginDb = ranking.q0Db - neededDb;
  return quantity(formatSigned(marginDb, Math.abs(marginDb) < 0.295 ? 2 : 1), "dB");
}

export function marginCard({ scenario }: Reported, choice: Choice | null): Card {
  const title = "Margin";
  if (!choice) return { title, value: "None", note: "There is no bound." };
  const { ranking, waveform, requirement } = choice;
  const boundCm = ranking.best.rangeCm(ranking.q0Db);
  if (!requirement) {
    const note =
      "The least rms error of one measurement. With no requirement and no rival, there is no margin.";
    return leadCard(ranking) ?? { title: "Range bound", value: cm(boundCm), note };
  }
  const { isMet, neededDb, misses, flown } = requirement;
  const missed = misses.length > 0 && say`It misses the requirement ${wheres(misses)}.`;
  if (flown && !flown.isMet) {
    const note =
      flown.neededDb === null
        ? say`for ${flown.retracker} at any signal. Only the bound meets the requirement.`
        : say`of signal with ${flown.retracker}, which needs ${needText(scenario, flown.neededDb)}. Only the bound
            meets the requirement.`;
    return { title, value: marginText(choice), note, isQualified: true };
  }
  if (flown?.neededDb != null) {
    // Where speckle rules, many dB of signal can be a very small part of the error.
    const spare = 1 - flown.rangeCm / (requiredCmOf(scenario) ?? NaN);
    const isThin = spare < FLIGHT_AGREEMENT;
    const note = joined([
      say`of signal to spare with ${flown.retracker}, which needs ${needText(scenario, flown.neededDb)}.`,
      isThin &&
        `But its error is only ${formatShort(100 * spare, 2)}% under the requirement, which is within the model’s doubt.`,
      missed,
    ]);
    return { title, value: marginText(choice), note, isQualified: isThin || misses.length > 0 };
  }
  const factor = scenario.requiredRangeStdCm === undefined ? (secondFactor(scenario.instrument) ?? 1) : 1;
  const powerW = scenario.linkBudget?.peakPowerW;
  const note = joined([
    neededDb !== null && (isMet ? "of signal to spare, by the bound alone." : "of signal: not met."),
    say`The ${isMet ? "" : "best "}bound is ${cm(boundCm / factor)}${powerW !== undefined && say` at ${quantity(formatGiven(powerW), "W")}`}.`,
    isMet &&
      neededDb !== null &&
      powerW !== undefined &&
      say`${name(waveform.label)} needs ${needText(scenario, neededDb)}.`,
    missed,
  ]);
  return { title, value: marginText(choice), note, isQualified: !isMet || misses.length > 0 };
}
