/** Rules on axes and signal levels. None of them makes an axis's values, so a huge one is refused at once. */
import { MAX_ECHO_SNR_DB } from "../constants.ts";
import type { InputProblem } from "../text/input-error.ts";
import { axisLength, axisValue } from "./axis.ts";
import { linkBudgetOf } from "./link-budget.ts";
import { echoSnrOverQ0Db } from "./units.ts";
import { formatCount, formatFixed, formatShort } from "../text/format.ts";
import { MAX_RESULT_ROWS, MAX_SIMULATED_LEVELS, MAX_TRADE_POINTS, MIN_ECHO_SNR_DB } from "./limits.ts";
import { under, type Path } from "../fields/problems.ts";
import type { Axis, Scenario, TradeStudy } from "./types.ts";

/** So that a level which was computed to lie on a limit is not refused for its rounding. */
const LEVEL_SLACK_DB = 1e-9;

const countText = (count: number): string => (count < 1e15 ? formatCount(count) : "far too many");

/** The index of the first item that equals an earlier one, or −1. */
export function firstRepeat<Item>(items: readonly Item[]): number {
  const seen = new Set<Item>();
  return items.findIndex((item) => seen.size === seen.add(item).size);
}

function axisProblems(axis: Axis, maxLength: number): InputProblem[] {
  const atFault = Array.isArray(axis) ? [] : ["step"];
  if (Array.isArray(axis)) {
    const repeat = firstRepeat(axis);
    if (repeat >= 0) return [{ path: [repeat], message: `${formatShort(axis[repeat])} is listed twice.` }];
  } else if (axis.step === 0 || (axis.to - axis.from) / axis.step < 0) {
    const [from, to, step] = [axis.from, axis.to, axis.step].map((value) => formatShort(value));
    const side = axis.to < axis.from ? "below" : "above";
    return [
      {
        path: atFault,
        message: `A step of ${step} does not lead from ${from} to ${to}: it must be ${side} 0.`,
      },
    ];
  }
  const length = axisLength(axis);
  if (length <= maxLength) return [];
  return [
    {
      path: atFault,
      message: `This makes ${countText(length)} values, and the limit is ${formatCount(maxLength)}.`,
    },
  ];
}

/** The q0 that the scenario's instrument and sea allow. */
export function q0RangeDb(scenario: Pick<Scenario, "instrument" | "sea">): { min: number; max: number } {
  const offsetDb = echoSnrOverQ0Db(scenario);
  return { min: MIN_ECHO_SNR_DB - offsetDb, max: MAX_ECHO_SNR_DB - offsetDb };
}

function levelProblems(scenario: Scenario, path: Path, q0Db: number | undefined): InputProblem[] {
  const { min, max } = q0RangeDb(scenario);
  if (q0Db === undefined || (q0Db >= min - LEVEL_SLACK_DB && q0Db <= max + LEVEL_SLACK_DB)) return [];
  const allowed =
    q0Db > max
      ? `above the limit of ${MAX_ECHO_SNR_DB} dB: here q0 must be at most ${formatFixed(Math.floor(100 * max) / 100, 2)}`
      : `below the limit of ${formatShort(MIN_ECHO_SNR_DB)} dB: here q0 must be at least ${formatFixed(Math.ceil(100 * min) / 100, 2)}`;
  const echoSnr = formatFixed(q0Db + echoSnrOverQ0Db(scenario), 2);
  return [
    { path, message: `q0 = ${formatShort(q0Db, 6)} dB makes an echo SNR of ${echoSnr} dB, ${allowed} dB.` },
  ];
}

function levelAxisProblems(scenario: Scenario, axis: Axis, maxLength: number): InputProblem[] {
  const problems = axisProblems(axis, maxLength);
  if (problems.length > 0) return problems;
  if (Array.isArray(axis)) {
    const index = axis.findIndex((q0Db) => levelProblems(scenario, [], q0Db).length > 0);
    return levelProblems(scenario, [index], axis[index]);
  }
  const last = axisValue(axis, axisLength(axis) - 1);
  return [...levelProblems(scenario, ["from"], axis.from), ...levelProblems(scenario, ["to"], last)];
}

export const rowCount = ({ waveforms, sea, q0Db }: Scenario): number =>
  waveforms.length * axisLength(sea.sigmaZM) * axisLength(q0Db);

export const tooManyRows = (rows: number): string =>
  `${countText(rows)} result rows, and the limit is ${formatCount(MAX_RESULT_ROWS)}. Use fewer, or larger steps.`;

function gridProblems(scenario: Scenario): InputProblem[] {
  const problems = [
    ...under(["sea", "sigmaZM"], axisProblems(scenario.sea.sigmaZM, MAX_RESULT_ROWS)),
    ...under(["q0Db"], levelAxisProblems(scenario, scenario.q0Db, MAX_RESULT_ROWS)),
  ];
  if (problems.length > 0 || rowCount(scenario) <= MAX_RESULT_ROWS) return problems;
  const [seas, levels] = [axisLength(scenario.sea.sigmaZM), axisLength(scenario.q0Db)];
  const grid = `${scenario.waveforms.length} × ${formatCount(seas)} × ${formatCount(levels)}`;
  const message = `The waveforms, seas (sigmaZM) and levels (q0Db) make ${grid} = ${tooManyRows(rowCount(scenario))}`;
  return [{ path: seas > levels ? ["sea", "sigmaZM"] : ["q0Db"], message }];
}

export function tradeStudyProblems({ vary }: TradeStudy): InputProblem[] {
  const problems = vary.flatMap(({ values }, i) =>
    under(["vary", i, "values"], axisProblems(values, Infinity)),
  );
  const lengths = vary.map(({ values }) => axisLength(values));
  const points = lengths.reduce((product, length) => product * length);
  if (problems.length > 0 || points <= MAX_TRADE_POINTS) return problems;
  const count =
    lengths.length > 1 ? `${lengths.map(countText).join(" × ")} = ${countText(points)}` : countText(points);
  const message = `This makes ${count} points, and the limit is ${formatCount(MAX_TRADE_POINTS)}. Use fewer, or larger steps.`;
  return [{ path: ["vary"], message }];
}

export function axisAndLevelProblems(scenario: Scenario): InputProblem[] {
  const simulated = scenario.simulation?.q0Db;
  return [
    ...gridProblems(scenario),
    ...levelProblems(scenario, ["operatingPoint", "q0Db"], scenario.operatingPoint?.q0Db),
    ...levelProblems(scenario, ["linkBudget"], linkBudgetOf(scenario)?.q0Db),
    ...under(
      ["simulation", "q0Db"],
      simulated ? levelAxisProblems(scenario, simulated, MAX_SIMULATED_LEVELS) : [],
    ),
  ];
}
