/** A window holds the leading edge if it reaches 5s + 2/W to either side of it. */
import type { Scenario } from "./types.ts";
import { windowOf } from "./setup.ts";
import { cellM, spreadCells } from "./units.ts";

const SPREADS = 5;
const PULSE_CELLS = 2;

/** A window that reaches exactly far enough must not fail by rounding. */
export const SLACK_CELLS = 1e-9;

/** The range that the window spans. */
export const windowCm = ({ instrument, sampling }: Scenario): number =>
  (100 * cellM(instrument) * sampling.samples) / sampling.oversampling;

/** How far the window reaches on its shorter side, in cells. */
export function windowReach({ sampling }: Scenario): number {
  const { samples, leadingEdgeSample, oversampling } = windowOf(sampling);
  return Math.min(leadingEdgeSample, samples - 1 - leadingEdgeSample) / oversampling;
}

export const neededReach = ({ instrument }: Scenario, sigmaZM: number): number =>
  SPREADS * spreadCells(instrument, sigmaZM) + PULSE_CELLS;

export const cutsEdge = (scenario: Scenario, sigmaZM: number): boolean =>
  windowReach(scenario) < neededReach(scenario, sigmaZM) - SLACK_CELLS;

/** σz of the roughest sea whose edge the window holds; negative where it holds none. */
export const roughestSeaHeldM = (scenario: Scenario): number =>
  ((windowReach(scenario) - PULSE_CELLS) / SPREADS) * cellM(scenario.instrument);
