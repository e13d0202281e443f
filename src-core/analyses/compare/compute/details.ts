/** What the figures need beyond the study's own grid. */
import { measuredSeries } from "../../../scenario/measured-series.ts";
import { noiseBins } from "../../../scenario/noise-bins.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import type { Subject } from "./accuracy.ts";
import { computeCompressedPulses } from "./compressed-pulses.ts";
import type {
  CompressedPulses,
  EchoShapes,
  RequirementCurves,
  SeaSweep,
  SignalShapes,
} from "./detail-types.ts";
import { computeEchoShapes } from "./echo-shapes.ts";
import { askForFacts } from "./facts.ts";
import { withProgress } from "../../progress.ts";
import { requirementCurves } from "./requirement.ts";
import { operatingCurves } from "./study-curves.ts";
import { gridRows } from "./rows.ts";
import { sweptSeas, sweepRows } from "./sea-sweep.ts";
import { seaSource, type Sea } from "./seas.ts";
import { computeSignalShapes } from "./signal-shapes.ts";
import type { ResultRow } from "./types.ts";

async function onSeas(
  scenario: Scenario,
  sigmaZM: number[],
  runJob: RunJob,
): Promise<Subject & { seas: Sea[] }> {
  const [facts, seas] = await Promise.all([
    askForFacts(scenario, runJob),
    seaSource(runJob)(scenario, sigmaZM),
  ]);
  return { scenario, facts, seas };
}

/** The scenario's grid alone, without the further curves that a verdict takes. */
export const scenarioRows = (
  scenario: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<ResultRow[]> =>
  withProgress(runJob, onProgress, 0, async (tracked) =>
    tracked(gridRows, await onSeas(scenario, axisValues(scenario.sea.sigmaZM), tracked)),
  );

export async function seaSweep(
  scenario: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<SeaSweep> {
  const bins = (await Promise.all(measuredSeries(scenario).map((noise) => runJob(noiseBins, noise)))).flat();
  return withProgress(runJob, onProgress, 0, async (tracked) =>
    tracked(sweepRows, await onSeas(scenario, sweptSeas(scenario, bins), tracked)),
  );
}

export const requirement = (
  scenario: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<RequirementCurves> =>
  withProgress(runJob, onProgress, 0, async (tracked) =>
    tracked(requirementCurves, await operatingCurves(scenario, tracked, seaSource(tracked), true)),
  );

export const signalShapes = (
  { instrument, waveforms }: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<SignalShapes> => runJob(computeSignalShapes, { instrument, waveforms }, onProgress);

export const compressedPulses = (
  { instrument, waveforms }: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<CompressedPulses> => runJob(computeCompressedPulses, { instrument, waveforms }, onProgress);

export const echoShapes = (
  scenario: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<EchoShapes> => runJob(computeEchoShapes, scenario, onProgress);
