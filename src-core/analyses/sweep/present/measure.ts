/** A trade study's range errors over the time that its requirement is stated for, so that the requirement is one line. */
import { min } from "d3-array";
import type { Retracker } from "../../../scenario/types.ts";
import type { OperatingRow } from "../../compare/compute/types.ts";
import { varies, variesLevel, type Plan } from "../compute/plan.ts";
import type { DrawnPoint, TradePoint } from "../compute/types.ts";

export const isAt1Hz = ({ base }: Plan): boolean => base.requiredRangeStd1HzCm !== undefined;

export const requiredCm = ({ base }: Plan): number | undefined =>
  base.requiredRangeStd1HzCm ?? base.requiredRangeStdCm;

/** The points with their bounds on range, and their retrackers' noise, over that time. */
export function overRequiredTime(plan: Plan, points: DrawnPoint[]): DrawnPoint[] {
  if (!isAt1Hz(plan)) return points;
  return points.map((point) => {
    const scaled = (cm: number | null = null): number | null =>
      cm && cm / Math.sqrt(point.measurementRateHz ?? NaN);
    const rows = point.rows.map((row) => ({
      ...row,
      rangeStdCm: scaled(row.rangeStdCm),
      retrackerRangeStdCm: Object.fromEntries(
        Object.entries(row.retrackerRangeStdCm ?? {}).map(([retracker, cm]) => [retracker, scaled(cm)]),
      ),
    }));
    return { ...point, rows, inFlightRangeStdCm: scaled(point.inFlightRangeStdCm) };
  });
}

/** The best waveform's. */
export const lowest = (
  { rows }: TradePoint,
  read: (row: OperatingRow) => number | null | undefined,
): number | null => min(rows, read) ?? null;

export const lowestNoise = (point: TradePoint, retracker: Retracker): number | null =>
  lowest(point, (row) => row.retrackerRangeStdCm?.[retracker]);

export const leastPowerW = (point: TradePoint): number | null =>
  lowest(point, (row) => row.requiredPeakPowerW);

export const hasWatts = (plan: Plan): boolean => !!plan.base.linkBudget && requiredCm(plan) !== undefined;

/** Against the power itself, or a level that sets it, the power needed is a level line. */
export const hasPowerFigure = (plan: Plan): boolean =>
  hasWatts(plan) && !varies(plan, "peakPowerW") && !variesLevel(plan);
