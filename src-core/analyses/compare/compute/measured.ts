import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import type { RunJob } from "../../job.ts";
import { type NoiseBin, noiseBins } from "../../../scenario/noise-bins.ts";
import type { Scenario } from "../../../scenario/types.ts";
import type { Sea, SeaSource } from "./seas.ts";

/** Each bin costs a curve, and the fullest few tell the story. */
const MAX_BINS = 8;

/** The fullest bins of the measured noise, by ascending wave height, each with the first waveform's curves. */
export async function measuredSeas(
  scenario: Scenario,
  runJob: RunJob,
  source: SeaSource,
): Promise<{ bin: NoiseBin; sea: Sea }[]> {
  if (!scenario.measuredNoise) return [];
  const bins = (await runJob(noiseBins, scenario.measuredNoise))
    .toSorted((a, b) => b.count - a.count)
    .slice(0, MAX_BINS)
    .sort((a, b) => a.swhM - b.swhM);
  const seas = await source(
    { ...scenario, waveforms: scenario.waveforms.slice(0, 1) },
    bins.map(({ swhM }) => swhM / SWH_PER_SIGMA_Z),
  );
  return bins.map((bin, index) => ({ bin, sea: seas[index] }));
}
