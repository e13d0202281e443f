/** What correlated pulses cost: the whole process of `echobound run`, start-up included. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { newProject } from "../../src-core/scenario/project/new.ts";
import { medianRuns, peakMemoryMB } from "./programs.ts";
import type { BenchRow } from "./row.ts";

/** LFM and MSK on the paper's six seas, at 41 levels, with three unknowns and every retracker that applies. */
function sentinel3(folder, correlatedPulses) {
  const project = newProject("sentinel-3-sar");
  const [scenario] = project.scenarios;
  scenario.instrument.correlatedPulses = correlatedPulses;
  scenario.sea.sigmaZM = [0, 0.25, 0.5, 1, 2, 4];
  scenario.retrackers = ["ls3", "ls4", "wls3", ...(correlatedPulses ? ["sar3"] : [])];
  delete scenario.measuredNoise;
  delete scenario.moreMeasuredNoise;
  const path = join(folder, `${correlatedPulses}.echobound`);
  writeFileSync(path, JSON.stringify(project));
  return () => peakMemoryMB(path, 2);
}

export async function bench(): Promise<BenchRow[]> {
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  try {
    const [train, independent] = medianRuns(3, sentinel3(folder, true), sentinel3(folder, false));
    const ratio = train.seconds / independent.seconds;
    return [
      {
        name: "Sentinel-3 with correlated against independent pulses: 2 waveforms, 6 seas, 41 levels; two cores",
        measured:
          `${train.seconds.toFixed(1)} s against ${independent.seconds.toFixed(2)} s: ${ratio.toFixed(1)} times; ` +
          `peak memory ${train.megabytes.toFixed(0)} MB`,
        target: "at most 25 times as long, under 1 GB",
        met: ratio <= 25 && train.megabytes < 1000,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
