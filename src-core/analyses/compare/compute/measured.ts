import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import type { RunJob } from "../../job.ts";
import { measuredSeries } from "../../../scenario/measured-series.ts";
import { type NoiseBin, noiseBins } from "../../../scenario/noise-bins.ts";
import type { MeasuredNoise, Scenario } from "../../../scenario/types.ts";
import type { Sea, SeaSource } from "./seas.ts";

/** Each bin costs a curve, and the fullest few tell the story. */
const MAX_BINS = 8;

/** A series of measured noise: its fullest bins by ascending wave height, each with the first waveform's curves. */
export interface MeasuredSeas {
  noise: MeasuredNoise;
  bins: { bin: NoiseBin; sea: Sea }[];
}

/** The first waveform alone, with the retrackers of the measured noise besides those that are listed. */
export function asMeasured(scenario: Scenario): Scenario {
  const flown = measuredSeries(scenario)
    .flatMap(({ retracker }) => retracker ?? [])
    .filter((retracker) => retracker !== "sar3" || scenario.instrument.correlatedPulses);
  const retrackers = [...new Set([...(scenario.retrackers ?? []), ...flown])];
  return { ...scenario, waveforms: scenario.waveforms.slice(0, 1), retrackers };
}

export const measuredSeas = (
  scenario: Scenario,
  runJob: RunJob,
  source: SeaSource,
): Promise<MeasuredSeas[]> =>
  Promise.all(
    measuredSeries(scenario).map(async (noise) => {
      const bins = (await runJob(noiseBins, noise))
        .toSorted((a, b) => b.count - a.count)
        .slice(0, MAX_BINS)
        .sort((a, b) => a.swhM - b.swhM);
      const seas = await source(
        asMeasured(scenario),
        bins.map(({ swhM }) => swhM / SWH_PER_SIGMA_Z),
      );
      return { noise, bins: bins.map((bin, index) => ({ bin, sea: seas[index] })) };
    }),
  );
