/** What the figures need beyond the study's own grid. */
import type { OnProgress, RunJob } from "../jobs.ts";
import type { Scenario } from "../project/types.ts";
import type { EchoShapes, SeaSweep, SignalShapes } from "./detail-types.ts";
import { withProgress } from "./progress.ts";
import { sweptSeas } from "./sea-sweep.ts";
import { seaSource } from "./seas.ts";

export function seaSweep(scenario: Scenario, runJob: RunJob, onProgress?: OnProgress): Promise<SeaSweep> {
  const { instrument, waveforms, measuredNoise } = scenario;
  return withProgress(runJob, onProgress, 0, async (tracked) => {
    // Not tracked: the share of the work cannot be told before the seas are chosen.
    const bins = measuredNoise ? await runJob("noiseBins", measuredNoise) : [];
    const [facts, seas] = await Promise.all([
      tracked("waveformFacts", { instrument, waveforms }),
      seaSource(tracked)(scenario, sweptSeas(scenario, bins)),
    ]);
    return tracked("sweepRows", { scenario, facts, seas });
  });
}

export const signalShapes = (
  { instrument, waveforms }: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<SignalShapes> => runJob("signalShapes", { instrument, waveforms }, onProgress);

export const echoShapes = (
  scenario: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<EchoShapes> => runJob("echoShapes", scenario, onProgress);
