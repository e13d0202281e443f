import type { MeasuredNoise } from "./types.ts";
import { quantile } from "../numerics/quantile.ts";

/** The records of one interval of wave height. */
export interface NoiseBin {
  /** The median wave height of the records, not the middle of the interval. */
  swhM: number;
  medianCm: number;
  /** The quartiles: half of the records lie between them. */
  lowCm: number;
  highCm: number;
  count: number;
}

export const DEFAULT_BIN_WIDTH_M = 1;

/** A median of fewer records than this says little. */
export const FEWEST_RECORDS = 5;

/**
 * By ascending wave height. Medians shrug off the odd rain cell or ship. A bin of a few strays is left out
 * beside one ten times as full, so a table that is binned already, one record a bin, keeps them all.
 */
export function noiseBins({ swhM, rangeStdCm, binWidthM = DEFAULT_BIN_WIDTH_M }: MeasuredNoise): NoiseBin[] {
  const bins = new Map<number, number[]>();
  swhM.forEach((height, record) => {
    const bin = Math.round(height / binWidthM);
    const records = bins.get(bin) ?? [];
    records.push(record);
    bins.set(bin, records);
  });
  const fullest = Math.max(...[...bins.values()].map((records) => records.length));
  return [...bins]
    .filter(([, { length }]) => length >= FEWEST_RECORDS || 10 * length > fullest)
    .sort(([a], [b]) => a - b)
    .map(([, records]) => {
      const heights = Float64Array.from(records, (record) => swhM[record]).sort();
      const noise = Float64Array.from(records, (record) => rangeStdCm[record]).sort();
      return {
        swhM: quantile(heights, 0.5),
        medianCm: quantile(noise, 0.5),
        lowCm: quantile(noise, 0.25),
        highCm: quantile(noise, 0.75),
        count: records.length,
      };
    });
}
