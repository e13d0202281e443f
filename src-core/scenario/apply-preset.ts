import { MAX_ECHO_SNR_DB } from "../constants.ts";
import { without } from "../fields/records.ts";
import { axisEnds } from "./axis.ts";
import { isFlightNoise } from "./flight-noise.ts";
import { MAX_NOISE_SERIES } from "./limits.ts";
import { measuredSeries, withMeasured } from "./measured-series.ts";
import { operatingPointOf } from "./operating-point.ts";
import type { Preset } from "./presets.ts";
import type { Axis, Scenario } from "./types.ts";
import { echoSnrOverQ0Db } from "./units.ts";

/**
 * The axes move by whole decibels so as to keep their echo SNR, which the same q0 would not. Each side is rounded
 * by itself, so that a detour over another preset changes nothing.
 */
function withLevelsOf(before: Scenario, next: Scenario): Scenario {
  const { simulation } = before;
  const topDb = Math.max(...axisEnds(before.q0Db), ...axisEnds(simulation?.q0Db ?? before.q0Db));
  const shiftDb = Math.min(
    Math.round(echoSnrOverQ0Db(before)) - Math.round(echoSnrOverQ0Db(next)),
    Math.floor(MAX_ECHO_SNR_DB - echoSnrOverQ0Db(next) - topDb),
  );
  const shift = (db: number): number => Number((db + shiftDb).toFixed(9));
  const shifted = (axis: Axis): Axis =>
    Array.isArray(axis) ? axis.map(shift) : { ...axis, from: shift(axis.from), to: shift(axis.to) };
  return {
    ...next,
    q0Db: shifted(before.q0Db),
    ...(simulation?.q0Db && { simulation: { ...simulation, q0Db: shifted(simulation.q0Db) } }),
  };
}

/** The scenario on another instrument. Its seas, its waveforms and the user's own measured noise stay. */
export function applyPreset(scenario: Scenario, preset: Preset): Scenario {
  const { instrument, sampling, sigma0Db, unknowns, retrackers, linkBudget, q0Db, measured = [] } = preset;
  const next: Scenario = {
    ...without(scenario, "unknowns", "retrackers", "linkBudget"),
    instrument: { preset: preset.id, ...instrument },
    sampling,
    sea: { ...scenario.sea, sigma0Db },
    operatingPoint: { ...(q0Db !== undefined && { q0Db }), sigmaZM: operatingPointOf(scenario).sigmaZM },
    ...(unknowns && { unknowns }),
    ...(retrackers && { retrackers }),
    ...(linkBudget && { linkBudget }),
  };
  const own = measuredSeries(scenario).filter((noise) => !isFlightNoise(noise));
  return withMeasured(withLevelsOf(scenario, next), [...own, ...measured].slice(0, MAX_NOISE_SERIES));
}
