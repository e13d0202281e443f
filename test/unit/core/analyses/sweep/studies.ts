import { checkTradeStudy, planOf } from "../../../../../src-core/analyses/sweep/compute/plan.ts";
import { runTradeStudy } from "../../../../../src-core/analyses/sweep/compute/run.ts";
import { plainStudy } from "../../../../../src-core/analyses/sweep/present/export.ts";
import { INSTRUMENT, runJob, scenarioWith } from "../compare/scenarios.ts";

export const KU = { ...INSTRUMENT, carrierGHz: 13.575, pulseRateHz: 2000 };
export const BUDGET = {
  peakPowerW: 70,
  pulseLengthUs: 105,
  antennaGainDb: 42,
  lossesDb: 3,
  noiseTemperatureK: 600,
};
export const SMALL = {
  sampling: { oversampling: 2, samples: 32, delayOffsets: 1 },
  sea: { sigmaZM: [0.25] },
  q0Db: [-45],
};

/** `vary` has the values by field. */
export const plan = (changes, vary, hold?) =>
  planOf(
    scenarioWith({ ...SMALL, ...changes }),
    checkTradeStudy({ vary: Object.entries(vary).map(([field, values]) => ({ field, values })), hold }),
  );

export async function study(changes, vary, hold?, engine = runJob) {
  const planned = plan(changes, vary, hold);
  return plainStudy(planned, await runTradeStudy(planned, engine));
}
