import { LINK_BUDGET } from "../../src-core/scenario/fields/instrument.ts";
import type { LinkBudget, Scenario } from "../../src-core/scenario/types.ts";
import { fromDb } from "../../src-core/numerics/decibels.ts";
import { linkBudgetOf } from "../../src-core/scenario/link-budget.ts";
import { operatingPointOf } from "../../src-core/scenario/operating-point.ts";
import { presetOf } from "../../src-core/scenario/presets.ts";

const KU_CARRIER_GHZ = 13.575;
const TYPICAL: LinkBudget = {
  peakPowerW: 1,
  pulseLengthUs: 100,
  antennaGainDb: 42,
  lossesDb: 3,
  noiseTemperatureK: 600,
};

/** The preset's budget, or a typical one with the peak power that keeps the operating point about where it is. */
export function addLinkBudget(scenario: Scenario): void {
  const { q0Db } = operatingPointOf(scenario);
  const { instrument } = scenario;
  instrument.carrierGHz ??= KU_CARRIER_GHZ;
  const neededW = fromDb(q0Db - (linkBudgetOf({ instrument, linkBudget: TYPICAL })?.q0Db ?? q0Db));
  const { min, max } = LINK_BUDGET.peakPowerW;
  const peakPowerW = Math.min(Math.max(Number(neededW.toPrecision(2)), min), max);
  scenario.linkBudget = presetOf(scenario)?.linkBudget ?? { ...TYPICAL, peakPowerW };
  delete scenario.operatingPoint?.q0Db;
}

/** The operating point stays at `q0Db`, where the budget had put it. */
export function removeLinkBudget(scenario: Scenario, q0Db: number): void {
  delete scenario.linkBudget;
  scenario.operatingPoint = { ...scenario.operatingPoint, q0Db: Math.floor(1e4 * q0Db) / 1e4 };
}
