import type { Scenario } from "./types.ts";
import { axisMiddle } from "./axis.ts";
import { linkBudgetOf } from "./link-budget.ts";

/** The signal level and the sea that the verdict speaks of. */
export interface OperatingPoint {
  q0Db: number;
  sigmaZM: number;
}

export function operatingPointOf(scenario: Scenario): OperatingPoint {
  return {
    q0Db: linkBudgetOf(scenario)?.q0Db ?? scenario.operatingPoint?.q0Db ?? axisMiddle(scenario.q0Db),
    sigmaZM: scenario.operatingPoint?.sigmaZM ?? axisMiddle(scenario.sea.sigmaZM),
  };
}
