import { group, quantile, range } from "d3-array";
import { MEASURED_NOISE } from "./fields/estimation.ts";
import type { MeasuredNoise } from "./types.ts";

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

/** Rain and ice that slip past the flags gather at odd wave heights, where a few records can make a bin of their own. */
export const FEWEST_RECORDS = 30;

/**
 * By ascending wave height. Medians shrug off the odd rain cell or ship. A bin of a few strays is left out
 * beside one ten times as full, so a table that is binned already, one record a bin, keeps them all.
 */
export function noiseBins({
  swhM,
  rangeStdCm,
  binWidthM = MEASURED_NOISE.binWidthM.default,
}: MeasuredNoise): NoiseBin[] {
  const bins = group(range(swhM.length), (record) => Math.round(swhM[record] / binWidthM));
  const fullest = Math.max(...[...bins.values()].map((records) => records.length));
  return [...bins]
    .filter(([, { length }]) => length >= FEWEST_RECORDS || 10 * length > fullest)
    .sort(([a], [b]) => a - b)
    .map(([, records]) => {
      const at = (share: number, values: number[]): number =>
        quantile(records, share, (record) => values[record]) ?? NaN;
      return {
        swhM: at(0.5, swhM),
        medianCm: at(0.5, rangeStdCm),
        lowCm: at(0.25, rangeStdCm),
        highCm: at(0.75, rangeStdCm),
        count: records.length,
      };
    });
}
