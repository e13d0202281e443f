/** Says in sentences what a simulation shows. */
import { least } from "d3-array";
import { list, name, quantity, say, type Message } from "../../../presentation/message.ts";
import { db } from "../../compare/names.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import { formatCount, formatFixed, formatSignificant } from "../../../text/format.ts";
import { cmPair } from "../../compare/compute/verdict/phrases.ts";
import {
  bracketOf,
  followsPrediction,
  isCappedByWindow,
  MOST_FAILED_SHARE,
  ratioOf,
  type Bracket,
} from "./threshold.ts";
import { estimatorPhrase, isHeldToBound, predictionWord } from "./settings.ts";
import type { Estimator, SimulationRow } from "./types.ts";

/** With fewer fits than this an rms error is known to no better than a quarter. */
const FEWEST_TO_JUDGE = 30;

/** An rms error within this share of the bound has reached it. */
const REACHED_WITHIN = 0.1;

export const labelOf = ({ waveforms }: Scenario, row: SimulationRow): string =>
  distinctLabels(waveforms)[waveforms.findIndex(({ id }) => id === row.waveform)];

export const ratioText = (row: SimulationRow): string => {
  const ratio = ratioOf(row);
  return ratio !== null && ratio >= 10 ? formatSignificant(ratio, 2) : formatFixed(ratio, 2);
};

const levelText = ({ echoSnrDb }: SimulationRow): Message => db(echoSnrDb);

/** "1.2 to 1.4", or one number where the ends round alike. */
const rangeText = (ratios: number[], decimals: number): string =>
  [...new Set([Math.min(...ratios), Math.max(...ratios)].map((end) => formatFixed(end, decimals)))].join(
    " to ",
  );

function reaches(scenario: Scenario, row: SimulationRow): boolean {
  const allowed = (1 + REACHED_WITHIN) * (row.predictedCm ?? 0);
  return followsPrediction(scenario, row) && (row.rangeRmseLowCm ?? Infinity) <= allowed;
}

/** `rows` are those at the operating point. */
export function boundFinding(scenario: Scenario, rows: SimulationRow[]): Message[] {
  const optimal = rows.filter((row) => row.estimator === "ml" && ratioOf(row) !== null);
  if (optimal.length === 0) return [];
  const [who, prediction] = [estimatorPhrase(scenario, "ml"), predictionWord(scenario, "ml")];
  if (optimal.every((row) => isCappedByWindow(scenario, row))) {
    return [
      `At the operating point the ${prediction} is so wide that the window limits the errors, so they cannot be held against it.`,
    ];
  }
  const goal = isHeldToBound(scenario, "ml") ? "the bound" : "its prediction";
  const ratios = list(optimal.map((row) => say`${ratioText(row)} for ${name(labelOf(scenario, row))}`));
  const reached = optimal.filter((row) => reaches(scenario, row));
  const only = list(reached.map((row) => name(labelOf(scenario, row))));
  const lead =
    optimal[0].trials < FEWEST_TO_JUDGE
      ? say`${formatCount(optimal[0].trials)} trials are too few to tell whether ${who} reaches ${goal}`
      : reached.length === 0
        ? `At the operating point ${who} falls short of ${goal}`
        : say`At the operating point ${who} reaches
            ${goal}${reached.length < optimal.length && say` only for ${only}`}`;
  // The 95% reach of an rms of normal errors, so that a ratio under 1 is not read as beating the bound.
  const chance = formatSignificant(1.96 / Math.sqrt(2 * optimal[0].trials), 1);
  return [say`${lead}: rms error over ${prediction} is ${ratios} (±${chance} by chance).`];
}

/** On a train, how each retracker's errors compare with its prediction, and `ml`'s prediction with the bound. */
export function trainFindings(scenario: Scenario, rows: SimulationRow[]): Message[] {
  if (isHeldToBound(scenario, "ml")) return [];
  const judged = rows.filter((row) => !isCappedByWindow(scenario, row));
  const checks = (scenario.retrackers ?? []).flatMap((retracker) => {
    const ratios = judged.flatMap((row) => (row.estimator === retracker && ratioOf(row)) || []);
    return ratios.length === 0 ? [] : [`${rangeText(ratios, 2)} for ${retracker}`];
  });
  const gaps = judged.flatMap(({ predictedCm, boundCm }) =>
    predictedCm && boundCm ? predictedCm / boundCm : [],
  );
  return [
    checks.length > 0 && say`The retrackers’ rms error over their prediction is ${list(checks)}.`,
    gaps.length > 0 &&
      say`The per-pulse estimator ignores the correlation between pulses, and its prediction is
        ${rangeText(gaps, 1)} times the train’s bound. That bound is for an estimator that uses the correlation in full, and none is simulated.`,
  ].filter((finding) => finding !== false);
}

/** `rows` are those at the operating point. */
export function retrackerFinding(scenario: Scenario, rows: SimulationRow[]): Message[] {
  if (rows.every((row) => row.estimator !== "ml" || isCappedByWindow(scenario, row))) return [];
  const costs = (scenario.retrackers ?? []).flatMap((retracker) => {
    const ratios = rows.flatMap(({ estimator, waveform, rangeRmseCm }) => {
      const optimal = rows.find((row) => row.estimator === "ml" && row.waveform === waveform)?.rangeRmseCm;
      return estimator === retracker && rangeRmseCm && optimal ? [rangeRmseCm / optimal] : [];
    });
    return ratios.length === 0 ? [] : [say`${rangeText(ratios, 1)} for ${retracker}`];
  });
  if (costs.length === 0) return [];
  const unfair = scenario.unknowns?.length === 3 ? "" : ", which is told more about the sea than they are";
  return [
    say`On the same echoes the retrackers’ rms error over ${estimatorPhrase(scenario, "ml")}’s${unfair}${unfair && ","}
      is ${list(costs)}.`,
  ];
}

/** Where the errors rank the waveforms otherwise than the predictions do. `rows` are those at the operating point. */
export function reversalFinding(scenario: Scenario, rows: SimulationRow[], estimator: Estimator): Message[] {
  const own = rows.flatMap((row) => {
    const { predictedCm, rangeRmseCm: rmsCm, rangeRmseHighCm } = row;
    if (row.estimator !== estimator || predictedCm === null || rmsCm === null) return [];
    return [
      {
        label: labelOf(scenario, row),
        predictedCm,
        rmsCm,
        reach: Math.log((rangeRmseHighCm ?? Infinity) / rmsCm),
      },
    ];
  });
  const [expected, found] = [least(own, (one) => one.predictedCm), least(own, (one) => one.rmsCm)];
  if (!expected || !found || found.predictedCm === expected.predictedCm) return [];
  const { better, worse } = cmPair(found.rmsCm, expected.rmsCm);
  const [who, prediction] = [estimatorPhrase(scenario, estimator), predictionWord(scenario, estimator)];
  const meaning =
    Math.log(expected.rmsCm / found.rmsCm) <= Math.hypot(expected.reach, found.reach)
      ? "within the sampling error, so it says nothing against the verdict"
      : say`beyond the sampling error, so here the ${prediction}s do not rank the waveforms`;
  return [
    say`With ${who} ${name(found.label)} has a smaller rms error than ${name(expected.label)}, whose
      ${prediction} is lower: ${better} against ${worse}. The difference is ${meaning}.`,
  ];
}

/** One bracket a waveform that has been simulated at more than one level. */
export function bracketsOf(
  scenario: Scenario,
  rows: SimulationRow[],
  estimator: Estimator,
): [SimulationRow, Bracket][] {
  return scenario.waveforms.flatMap(({ id }): [SimulationRow, Bracket][] => {
    const own = rows.filter((row) => row.waveform === id && row.estimator === estimator);
    return own.length > 1 && own[0].predictedCm !== null ? [[own[0], bracketOf(scenario, own)]] : [];
  });
}

function departureText(row: SimulationRow): Message {
  const failures = say`${formatCount(row.failed)} of ${formatCount(row.trials)} fits fail`;
  if (row.failed > MOST_FAILED_SHARE * row.trials) return failures;
  return (ratioOf(row) ?? 0) > 1
    ? say`its error is ${ratioText(row)} times the bound`
    : "only the window limits its error";
}

function optimalThresholdText(label: string, { holds, leaves }: Bracket): Message {
  if (!holds)
    return say`With ${name(label)} the optimal estimator follows the bound at none of these levels.`;
  if (!leaves) {
    return say`With ${name(label)} the optimal estimator follows the bound down to an echo SNR of
      ${levelText(holds)}, the lowest simulated.`;
  }
  const threshold = say`an echo SNR of about ${quantity(formatFixed(leaves.echoSnrDb, 0), "dB")} (q0
    ${quantity(formatFixed(leaves.q0Db, 0), "dB")})`;
  return say`With ${name(label)} the optimal estimator leaves the bound below ${threshold}: at
    ${levelText(leaves.row)} ${departureText(leaves.row)}.`;
}

/** `rows` are those at every level. */
export function thresholdFindings(
  scenario: Scenario,
  rows: SimulationRow[],
  estimator: Estimator,
): Message[] {
  const brackets = bracketsOf(scenario, rows, estimator);
  if (isHeldToBound(scenario, estimator))
    return brackets.map(([row, found]) => optimalThresholdText(labelOf(scenario, row), found));
  const places = brackets.map(([row, { holds, leaves }]) => {
    const place = leaves
      ? say`down to about ${quantity(formatFixed(leaves.echoSnrDb, 0), "dB")}`
      : holds
        ? say`down to ${levelText(holds)} at least`
        : "at no level";
    return say`${place} with ${name(labelOf(scenario, row))}`;
  });
  const who = estimator === "ml" ? "per-pulse estimator" : `${estimator} retracker`;
  return places.length === 0 ? [] : [say`The ${who} follows its prediction ${list(places)}.`];
}
