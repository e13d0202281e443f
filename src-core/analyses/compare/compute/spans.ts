/** The signal levels and the seas that are worth showing for a scenario. */
import { MAX_ECHO_SNR_DB, SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { SEA } from "../../../scenario/fields/scenario.ts";
import type { NoiseBin } from "../../../scenario/noise-bins.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { extent } from "../../../numerics/lists.ts";
import { roughestSeaHeldM } from "../../../scenario/window-reach.ts";

/** A span narrower than this says too little about how the answer changes with the signal. */
const NARROWEST_SPAN_DB = 10;

/** The q0 that the verdict and the sweeps cover: the axis and the operating point, widened where they are narrow. */
export function levelSpanDb(scenario: Scenario): [number, number] {
  const { q0Db } = operatingPointOf(scenario);
  const [lowest, highest] = extent([...axisValues(scenario.q0Db), q0Db]);
  if (highest - lowest >= NARROWEST_SPAN_DB) return [lowest, highest];
  const limit = MAX_ECHO_SNR_DB - echoSnrOverQ0Db(scenario);
  return [q0Db - NARROWEST_SPAN_DB, Math.max(highest, Math.min(q0Db + NARROWEST_SPAN_DB, limit))];
}

/** With a single sea to go by, the sweep reaches twice that sea, and at least this σz. */
const USUAL_ROUGH_SEA_M = 1.5;

/** A calmer sea keeps pulses correlated for so long that a curve takes many seconds: only the user asks for one. */
const CALMEST_FOR_TRAIN_M = 0.25;

/** From calm, unless the scenario is about rough seas alone, to the roughest sea that it or its measurements name. */
export function seaSpanM(scenario: Scenario, bins: NoiseBin[] = []): [number, number] {
  const [calmest, roughest] = extent([
    ...axisValues(scenario.sea.sigmaZM),
    operatingPointOf(scenario).sigmaZM,
    ...bins.map(({ swhM }) => swhM / SWH_PER_SIGMA_Z),
  ]);
  const start = scenario.instrument.correlatedPulses ? Math.min(calmest, CALMEST_FOR_TRAIN_M) : 0;
  if (calmest < roughest) return [calmest < roughest / 2 ? start : calmest, roughest];
  // No warning speaks of seas that the user did not ask for, so keep to those that the window holds.
  const held = Math.floor(20 * roughestSeaHeldM(scenario)) / 20;
  const wished = Math.min(Math.max(2 * roughest, USUAL_ROUGH_SEA_M), SEA.sigmaZM.max);
  return [start, Math.max(roughest, Math.min(wished, held)) || USUAL_ROUGH_SEA_M];
}
