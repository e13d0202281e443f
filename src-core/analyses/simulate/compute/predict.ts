/** What the estimators of one experiment should give. */
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { mlNoise } from "../../../model/bounds/ml-noise.ts";
import { toDb } from "../../../numerics/decibels.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { cellM } from "../../../scenario/units.ts";
import type { ResultRow } from "../../compare/compute/types.ts";
import type { RunJob } from "../../job.ts";
import type { Experiment } from "./trials.ts";

/** A row of the study, whose bounds stand for `ml`. On a train they are its own noise, and `boundCm` is the bound. */
export interface Predicted extends ResultRow {
  boundCm?: number | null;
}

export async function predict(
  { instrument }: Scenario,
  { setup, train, spread, snr, unknowns, pulses }: Experiment,
  row: ResultRow,
  runJob: RunJob,
): Promise<Predicted> {
  if (!train) return row;
  const stds = await runJob(mlNoise, { setup, train, spread, snr, unknowns });
  const read = (std: number | null = null, unit: number): number | null =>
    std === null || unit === Infinity ? null : (unit * std) / Math.sqrt(pulses);
  const cellCm = 100 * cellM(instrument);
  return {
    ...row,
    boundCm: row.rangeStdCm,
    rangeStdCm: read(stds.delay, cellCm),
    ...("swh" in stds && { swhStdCm: read(stds.swh, (SWH_PER_SIGMA_Z * cellCm) / (2 * spread)) }),
    ...("sigma0" in stds && { sigma0StdDb: read(stds.sigma0, toDb(Math.E)) }),
  };
}
