import { requiredCmOf } from "../../../scenario/timing.ts";
import type { Retracker } from "../../../scenario/types.ts";
import type { OnProgress } from "../../job.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { peakPowerForW } from "./needs.ts";
import { answerOf, verdictOf } from "./verdict/verdict.ts";
import { accuraciesOn, type Subject } from "./accuracy.ts";
import { breakEvensOf, scanLevels } from "./break-evens.ts";
import type { OperatingCurves, StudyCurves } from "./study-curves.ts";
import { extent } from "../../../numerics/lists.ts";
import { inResultOrder, rowsAt, rowsOn } from "./rows.ts";
import type { Sea } from "./seas.ts";
import { rankingAt } from "./verdict/ranking.ts";
import type { BreakEven, OperatingResult, OperatingRow, ResultRow, ScenarioResult } from "./types.ts";
import { scenarioWarnings } from "./warnings/warnings.ts";

/** What each waveform needs to meet the requirement. Watts are for the bound in flight, since a design rests on them. */
function withNeeds(point: OperatingCurves, row: ResultRow, requiredCm: number): OperatingRow {
  const { scenario, operatingSea, inFlight } = point;
  const { linkBudget, retrackers = [] } = scenario;
  const neededDb = (sea: Sea | null, retracker?: Retracker): number | null =>
    (sea && accuraciesOn(point, sea, retracker).find(({ id }) => id === row.waveform))?.q0DbFor(requiredCm) ??
    null;
  const needs: OperatingRow = { ...row, requiredQ0Db: neededDb(operatingSea) };
  if (linkBudget) needs.requiredPeakPowerW = peakPowerForW(scenario, neededDb(inFlight));
  if (linkBudget && retrackers.length > 0) {
    needs.retrackerRequiredPeakPowerW = Object.fromEntries(
      retrackers.map((retracker) => [retracker, peakPowerForW(scenario, neededDb(operatingSea, retracker))]),
    );
  }
  return needs;
}

export function operatingResult(point: OperatingCurves): OperatingResult {
  const { scenario, operatingSea } = point;
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const requiredCm = requiredCmOf(scenario);
  const rows = rowsAt(point, operatingSea, q0Db).map((row) =>
    requiredCm === undefined ? row : withNeeds(point, row, requiredCm),
  );
  return { q0Db, echoSnrDb: q0Db + echoSnrOverQ0Db(scenario), sigmaZM, rows };
}

function breakEvensOn(subject: Subject, sea: Sea, [lowestDb, highestDb]: [number, number]): BreakEven[] {
  const accuracies = accuraciesOn(subject, sea);
  if (accuracies.length < 2) return [];
  const crossings = breakEvensOf(accuracies, lowestDb, highestDb);
  const ends = [lowestDb, ...crossings.map(({ q0Db }) => q0Db), highestDb];
  const isTie = (side: number): boolean =>
    scanLevels(ends[side], ends[side + 1]).every((q0Db) => rankingAt(accuracies, q0Db).leaders.length > 1);
  return crossings.map(({ q0Db, below, above }, i) => ({
    sigmaZM: sea.sigmaZM,
    q0Db,
    echoSnrDb: q0Db + echoSnrOverQ0Db(subject.scenario),
    winnerBelow: below.id,
    winnerAbove: above.id,
    tiedBelow: isTie(i),
    tiedAbove: isTie(i + 1),
  }));
}

/** From the model's curves to all that is said of a scenario. */
export function conclude(study: StudyCurves, onProgress: OnProgress): ScenarioResult {
  const { scenario, facts, seas, operatingSea } = study;
  const levelsDb = axisValues(scenario.q0Db);
  const spanDb = extent(levelsDb);
  const breakEvens = new Map<number, BreakEven[]>();
  const grid = seas.map((sea, index) => {
    if (index % 64 === 63) onProgress(index / seas.length);
    if (!breakEvens.has(sea.sigmaZM)) breakEvens.set(sea.sigmaZM, breakEvensOn(study, sea, spanDb));
    return { sea, rows: rowsOn(study, sea, levelsDb) };
  });
  const operatingPoint = operatingResult(study);
  const operating = { sea: operatingSea, rows: operatingPoint.rows.map((row) => [row]) };
  return {
    id: scenario.id,
    verdict: verdictOf(study),
    warnings: scenarioWarnings(study, [...grid, operating]),
    operatingPoint,
    waveforms: facts,
    breakEvens: [...breakEvens.values()].flat(),
    rows: inResultOrder(grid.map(({ rows }) => rows)),
  };
}

/** What can be said from the operating sea alone: the headline and the numbers, but no finding and no warning. */
export function concludeEarly(point: OperatingCurves): ScenarioResult {
  const { scenario, facts, operatingSea } = point;
  return {
    id: scenario.id,
    verdict: { ...answerOf(point), findings: [] },
    warnings: [],
    operatingPoint: operatingResult(point),
    waveforms: facts,
    breakEvens: [],
    rows: rowsOn(point, operatingSea, axisValues(scenario.q0Db)).flat(),
  };
}
