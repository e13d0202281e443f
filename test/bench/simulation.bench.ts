/** The time and memory of a simulation, start-up included. */
import type { BenchRow } from "./row.ts";
import { simulatePaper } from "./simulate.ts";

function simulate(kind: string, sigmaZM: number, trials: number) {
  const scenario = { waveforms: [{ id: kind, kind }], operatingPoint: { q0Db: -35, sigmaZM } };
  return simulatePaper([scenario], "--trials", String(trials), "--jobs", "2");
}

export async function bench(): Promise<BenchRow[]> {
  // The roughest sea has the most facets.
  const runs = [simulate("lfm", 0.5, 1000), simulate("msk", 0.5, 1000), simulate("lfm", 4, 1000)];
  const longer = simulate("msk", 0.5, 5000);
  return [
    ...runs.map(({ scenarios: [{ rows, operatingPoint }], seconds, cpuSeconds }) => ({
      name: `1,000 trials of ${rows[0].waveform} at σz = ${operatingPoint.sigmaZM} m, simulated and estimated, two cores`,
      measured: `${seconds.toFixed(1)} s (${cpuSeconds.toFixed(1)} s of CPU)`,
      target: "at most 10 s",
      met: seconds <= 10,
    })),
    {
      name: "Peak memory of 5,000 trials against 1,000",
      measured: `${longer.peakMB.toFixed(0)} MB against ${runs[1].peakMB.toFixed(0)} MB`,
      target: "no growth, but for the collector's 20% of play",
      met: longer.peakMB <= 1.2 * runs[1].peakMB,
    },
  ];
}
