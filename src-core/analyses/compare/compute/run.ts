import { sum } from "d3-array";
import { withoutMeasured } from "../../../scenario/measured-series.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Project, Scenario } from "../../../scenario/types.ts";
import type { TaskContext } from "../../task.ts";
import { compareScenarios } from "./across/comparison.ts";
import { conclude, concludeEarly } from "./conclude.ts";
import { operatingCurves, studyCurves } from "./study-curves.ts";
import { withProgress } from "../../progress.ts";
import { seaSource } from "./seas.ts";
import type { ScenarioResult, StudyResult } from "./types.ts";

function runScenarios(scenarios: Scenario[], runJob: RunJob, onProgress?: OnProgress): Promise<StudyResult> {
  // A flip between two seas takes about one more sea's curves to place.
  const laterCurves = sum(scenarios, ({ waveforms }) => waveforms.length - 1);
  return withProgress(runJob, onProgress, laterCurves, async (tracked) => {
    const source = seaSource(tracked);
    const [results, comparison] = await Promise.all([
      Promise.all(
        scenarios.map(async (scenario) => tracked(conclude, await studyCurves(scenario, tracked, source))),
      ),
      scenarios.length > 1 && compareScenarios(scenarios, tracked, source),
    ]);
    return { scenarios: results, ...(comparison && { comparison }) };
  });
}

/** The bounds, gains, break-even points, verdict and warnings of a scenario that has been checked. */
export async function runScenario(
  scenario: Scenario,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<ScenarioResult> {
  return (await runScenarios([scenario], runJob, onProgress)).scenarios[0];
}

/** The same for every scenario of a project that has been checked, and the verdict across them. */
export const runStudy = (project: Project, runJob: RunJob, onProgress?: OnProgress): Promise<StudyResult> =>
  runScenarios(project.scenarios, runJob, onProgress);

/** The same, but where curves are slow the operating point is computed first, and handed over with its one sea. */
export async function runOperatingPointFirst(
  scenario: Scenario,
  runJob: RunJob,
  onProgress: OnProgress,
  { onUpdate }: TaskContext<{ scenario: Scenario; result: ScenarioResult }>,
): Promise<ScenarioResult> {
  if (scenario.instrument.correlatedPulses) {
    // The engines keep these curves, so the whole study does not compute them again.
    const point = await operatingCurves(scenario, runJob, seaSource(runJob));
    const sea = { ...scenario.sea, sigmaZM: [point.operatingSea.sigmaZM] };
    onUpdate({ scenario: withoutMeasured({ ...scenario, sea }), result: await runJob(concludeEarly, point) });
  }
  return runScenario(scenario, runJob, onProgress);
}
