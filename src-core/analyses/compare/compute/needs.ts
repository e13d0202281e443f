/** What it takes to meet the required accuracy on the operating sea. */
import { fromDb } from "../../../numerics/decibels.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { Scenario } from "../../../scenario/types.ts";
import type { Accuracy } from "./accuracy.ts";

/** The very power that was asked for must meet the requirement. */
const ROUNDING = 1e-8;

export interface Need {
  accuracy: Accuracy;
  neededDb: number;
}

/** The q0 that each takes, least first. One that no signal brings there is left out. */
export const needsOf = (accuracies: Accuracy[], requiredCm: number): Need[] =>
  accuracies
    .flatMap((accuracy) => {
      const neededDb = accuracy.q0DbFor(requiredCm);
      return neededDb === null ? [] : [{ accuracy, neededDb }];
    })
    .sort((a, b) => a.neededDb - b.neededDb);

/** The link budget's peak power that gives this q0, which is proportional to it. Null without a link budget. */
export const peakPowerForW = (scenario: Scenario, q0Db: number | null): number | null =>
  scenario.linkBudget && q0Db !== null
    ? scenario.linkBudget.peakPowerW * fromDb(q0Db - operatingPointOf(scenario).q0Db)
    : null;

export const meets = (accuracies: Accuracy[], requiredCm: number, q0Db: number): boolean =>
  accuracies.some((accuracy) => accuracy.rangeCm(q0Db) <= requiredCm * (1 + ROUNDING));
