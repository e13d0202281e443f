import { MAX_ECHO_SNR_DB } from "../constants.ts";
import { axisEnds } from "./axis.ts";
import type { Axis, Scenario } from "./types.ts";
import { operatingPointOf } from "./operating-point.ts";
import type { Preset } from "./presets.ts";
import { echoSnrOverQ0Db } from "./units.ts";

/**
 * The scenario on another instrument. Its seas and waveforms stay. Its signal levels move by whole decibels
 * so as to keep their echo SNR, which the same q0 would not.
 */
export function applyPreset(scenario: Scenario, preset: Preset): Scenario {
  const { linkBudget, sampling, sigma0Db } = preset;
  const next: Scenario = {
    ...scenario,
    instrument: { preset: preset.id, ...preset.instrument },
    sampling: { ...sampling },
    sea: { ...scenario.sea, sigma0Db },
  };
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const simulated = scenario.simulation?.q0Db;
  const topDb = Math.max(q0Db, ...axisEnds(scenario.q0Db), ...axisEnds(simulated ?? scenario.q0Db));
  const shiftDb = Math.min(
    Math.round(echoSnrOverQ0Db(scenario) - echoSnrOverQ0Db(next)),
    Math.floor(MAX_ECHO_SNR_DB - echoSnrOverQ0Db(next) - topDb),
  );
  const shift = (db: number): number => Number((db + shiftDb).toFixed(9));
  const shiftAxis = (axis: Axis): Axis =>
    Array.isArray(axis) ? axis.map(shift) : { ...axis, from: shift(axis.from), to: shift(axis.to) };

  next.q0Db = shiftAxis(scenario.q0Db);
  if (scenario.simulation && simulated)
    next.simulation = { ...scenario.simulation, q0Db: shiftAxis(simulated) };
  next.operatingPoint = linkBudget
    ? { sigmaZM }
    : { q0Db: Math.floor(100 * shift(q0Db) + 1e-6) / 100, sigmaZM };
  if (linkBudget) next.linkBudget = { ...linkBudget };
  else delete next.linkBudget;
  return next;
}
