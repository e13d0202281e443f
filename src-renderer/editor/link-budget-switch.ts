import { LINK_BUDGET } from "../../src-core/scenario/fields/instrument.ts";
import type { Instrument, LinkBudget, Scenario } from "../../src-core/scenario/types.ts";
import { fromDb } from "../../src-core/numerics/decibels.ts";
import { linkBudgetOf } from "../../src-core/scenario/link-budget.ts";
import { operatingPointOf } from "../../src-core/scenario/operating-point.ts";
import { presetOf } from "../../src-core/scenario/presets.ts";

const KU_CARRIER_GHZ = 13.575;
const TYPICAL = { peakPowerW: 1, lossesDb: 3, noiseTemperatureK: 600 };
const USUAL_PULSE_US = 100;
const HIGHEST_DUTY = 0.4;

/** Its gain follows the beamwidth, and its peak power keeps the operating point at about `q0Db`. */
function typicalBudget(instrument: Instrument, q0Db: number): LinkBudget {
  const longestUs = Number(((1e6 * HIGHEST_DUTY) / (instrument.pulseRateHz ?? 1)).toPrecision(2));
  const linkBudget = { ...TYPICAL, pulseLengthUs: Math.min(USUAL_PULSE_US, longestUs) };
  const neededW = fromDb(q0Db - (linkBudgetOf({ instrument, linkBudget })?.q0Db ?? q0Db));
  const { min, max } = LINK_BUDGET.peakPowerW;
  return { ...linkBudget, peakPowerW: Math.min(Math.max(Number(neededW.toPrecision(2)), min), max) };
}

/** The preset's budget, while the antenna is still the preset's. */
export function ownBudget(scenario: Scenario): LinkBudget | undefined {
  const preset = presetOf(scenario);
  return preset?.instrument.beamwidthDeg === scenario.instrument.beamwidthDeg ? preset.linkBudget : undefined;
}

export function addLinkBudget(scenario: Scenario): void {
  const { q0Db } = operatingPointOf(scenario);
  const { instrument } = scenario;
  instrument.carrierGHz ??= KU_CARRIER_GHZ;
  scenario.linkBudget = ownBudget(scenario) ?? typicalBudget(instrument, q0Db);
  delete scenario.operatingPoint?.q0Db;
}

/** The operating point stays at `q0Db`, where the budget had put it. */
export function removeLinkBudget(scenario: Scenario, q0Db: number): void {
  delete scenario.linkBudget;
  scenario.operatingPoint = { ...scenario.operatingPoint, q0Db: Math.floor(1e4 * q0Db) / 1e4 };
}
