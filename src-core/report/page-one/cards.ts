/** The three answers that a review board looks for first: the requirement, the recommendation and the margin. */
import { peakPowerForW } from "../../analyses/compare/compute/needs.ts";
import { cm, gapDb, names, onSea, OUT_OF_REACH } from "../../analyses/compare/compute/verdict/phrases.ts";
import { leadDb, type Ranking } from "../../analyses/compare/compute/verdict/ranking.ts";
import { signalText } from "../../analyses/compare/compute/verdict/required.ts";
import { stretchedLeads } from "../../analyses/compare/compute/verdict/stretch.ts";
import { operatingPointName } from "../../analyses/compare/names.ts";
import { joined, list, name, quantity, say, type Message } from "../../presentation/message.ts";
import { requiredCmOf } from "../../scenario/timing.ts";
import type { Scenario } from "../../scenario/types.ts";
import { formatGiven, formatShort, formatSigned } from "../../text/format.ts";
import type { Reported } from "../compute.ts";
import type { Check, Choice } from "./choice.ts";

export interface Card {
  title: string;
  value: Message;
  note: Message;
  /** The value does not hold without the note. */
  isQualified?: boolean;
}

/** "4 cm", or "0.9 cm at 1 Hz". */
export const requiredText = ({ requiredRangeStdCm, requiredRangeStd1HzCm }: Scenario): string =>
  `${formatShort(requiredRangeStdCm ?? requiredRangeStd1HzCm, 4)} cm${requiredRangeStdCm === undefined ? " at 1 Hz" : ""}`;

export function requirementCard({ scenario, result }: Reported): Card {
  const title = "Requirement";
  if (requiredCmOf(scenario) === undefined)
    return {
      title,
      value: "None set",
      note: say`The results are for ${operatingPointName(scenario, {}, 3)}.`,
    };
  const span = scenario.requiredRangeStdCm === undefined ? "the mean of one second" : "one measurement";
  return {
    title,
    value: requiredText(scenario),
    note: say`The rms range error of ${span}, ${onSea(result.operatingPoint.sigmaZM)}, with wave height and
      backscatter unknown.`,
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

export function recommendationCard(reported: Reported, choice: Choice | null): Card {
  const title = "Recommendation";
  const { scenario, result, curves } = reported;
  if (!choice)
    return { title, value: "None", note: "The samples cannot identify the delay.", isQualified: true };
  const { ranking, waveform, losses, requirement } = choice;
  if (requirement && !requirement.isMet)
    return { title, value: "None as it stands", note: shortfallNote(reported, choice), isQualified: true };

  const { leaders, behind } = ranking;
  const [isAlone, isTie] = [result.waveforms.length === 1, leaders.length > 1];
  const failing = requirement?.misses.filter(({ retracker }) => retracker).length ?? 0;
  const conditions = [
    losses.length > 0 && say`${isTie ? "The ranking changes" : "Its lead is lost"} ${wheres(losses)}.`,
    !isTie &&
      stretchedLeads(curves, ranking, [waveform, ...behind.slice(0, 1)]) &&
      "Its lead comes from its width.",
    failing > 0 &&
      failing === new Set(scenario.retrackers).size &&
      "No listed retracker meets the requirement.",
    result.warnings.length > 0 && `Heed the ${result.warnings.length > 1 ? "warnings" : "warning"} below.`,
  ].filter((condition) => !!condition);
  const isQualified = conditions.length > 0;
  if (isTie) {
    const labels = leaders.map(({ label }) => label);
    const value = labels.length > 3 ? `${labels.length} waveforms tie` : list(labels, "or");
    return { title, value, note: joined(["They tie: choose on other grounds.", ...conditions]), isQualified };
  }
  const reason = isAlone
    ? "The only waveform studied, so none is preferred."
    : `It has the lowest bound${requirement ? " in flight" : ""}.`;
  const value = `${waveform.label}${isQualified ? ", on conditions" : isAlone ? ", uncompared" : ""}`;
  return { title, value, note: joined([reason, ...conditions]), isQualified };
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

/** Signal to spare, or lacking. */
export const marginText = ({ ranking, requirement }: Choice): Message =>
  requirement?.neededDb == null
    ? "Out of reach"
    : quantity(formatSigned(ranking.q0Db - requirement.neededDb, 1), "dB");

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
  const { isMet, neededDb, misses } = requirement;
  const asRequired = (scenario.requiredRangeStd1HzCm ?? 0) / (requiredCmOf(scenario) ?? NaN) || 1;
  const hasW = peakPowerForW(scenario, ranking.q0Db);
  const note = joined([
    neededDb !== null && (isMet ? "of signal to spare, by the bound." : "of signal: not met."),
    say`The ${isMet ? "" : "best "}bound is ${cm(boundCm * asRequired)}${hasW !== null && say` at ${formatGiven(hasW, "W")}`}.`,
    isMet &&
      neededDb !== null &&
      hasW !== null &&
      say`${name(waveform.label)} needs ${needText(scenario, neededDb)}.`,
    misses.length > 0 && say`It misses the requirement ${wheres(misses)}.`,
  ]);
  return { title, value: marginText(choice), note, isQualified: !isMet || misses.length > 0 };
}
