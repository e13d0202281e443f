import { without } from "../fields/records.ts";
import { withoutMeasured } from "./measured-series.ts";
import type { Scenario } from "./types.ts";
import { axisMiddle } from "./axis.ts";
import { linkBudgetOf } from "./link-budget.ts";

/** The signal level and the sea that the verdict speaks of. */
export interface OperatingPoint {
  q0Db: number;
  sigmaZM: number;
}

/** The scenario with its operating point as its whole grid, and without what no result there depends on. */
export function atOperatingPoint(scenario: Scenario): Scenario {
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  return {
    ...without(
      withoutMeasured(scenario),
      "notes",
      "operatingPoint",
      "simulation",
      "retracking",
      "tradeStudies",
      "overlays",
    ),
    sea: { ...scenario.sea, sigmaZM: [sigmaZM] },
    q0Db: [q0Db],
  };
}

export function operatingPointOf(scenario: Scenario): OperatingPoint {
  return {
    q0Db: linkBudgetOf(scenario)?.q0Db ?? scenario.operatingPoint?.q0Db ?? axisMiddle(scenario.q0Db),
    sigmaZM: scenario.operatingPoint?.sigmaZM ?? axisMiddle(scenario.sea.sigmaZM),
  };
}
