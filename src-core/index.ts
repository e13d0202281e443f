/** The package's public API, in the user's units; see docs/library.md. What is exported here must stay. */
import { checkTradeStudy, planOf } from "./analyses/sweep/compute/plan.ts";
import { runTradeStudy } from "./analyses/sweep/compute/run.ts";
import { plainStudy } from "./analyses/sweep/present/export.ts";
import { InputError } from "./text/input-error.ts";
import { runJobHere } from "./analyses/job.ts";
import { checkProject, checkScenario } from "./scenario/check.ts";
import { refusal } from "./fields/schema.ts";
import { readProject as readBytes } from "./scenario/project/read.ts";
import type { Project, Scenario, TradeStudy } from "./scenario/types.ts";
import { compareScenarios } from "./analyses/compare/compute/across/comparison.ts";
import type { Comparison as ComparisonOf } from "./analyses/compare/compute/across/types.ts";
import type { TradeStudyResult } from "./analyses/sweep/compute/types.ts";
import { runScenario } from "./analyses/compare/compute/run.ts";
import type { ScenarioResult as Result } from "./analyses/compare/compute/types.ts";
import { plainComparison, plainResult } from "./analyses/compare/present/export.ts";

export { InputError, type InputProblem } from "./text/input-error.ts";
export type { IqSamples } from "./library/iq-samples.ts";
export { estimateEcho, type EchoEstimate, type EstimateOptions } from "./library/estimate.ts";
export { findBestWaveform, samplePulse, type BestWaveform, type PulseSamples } from "./library/optimise.ts";
export { retrackEcho, type RetrackedEcho, type RetrackOptions } from "./library/retrack.ts";
export { simulateSamples, type SimulatedSamples, type SimulateOptions } from "./library/simulate.ts";
export { checkProject };
export type { Project, Scenario, TradeStudy, TradeStudyResult };
export type Comparison = ComparisonOf<string>;
export type ScenarioResult = Result<string>;

/** The project in a file's bytes or text. Throws an InputError that names each problem. */
export function readProject(content: Uint8Array | string): Project {
  if (typeof content === "string") return readBytes(new TextEncoder().encode(content));
  if (content instanceof Uint8Array) return readBytes(content);
  throw new InputError(refusal(content, "a project file's bytes or text"));
}

/** What `echobound run` gives for one scenario, computed on the caller's thread. Rejects with an InputError. */
export const computeBounds = async (scenario: Scenario): Promise<ScenarioResult> =>
  plainResult(await runScenario(checkScenario(scenario), runJobHere));

/** The verdict across a project's scenarios, as `echobound run` gives it. Rejects with an InputError. */
export async function computeComparison(project: Project): Promise<Comparison> {
  const { scenarios } = checkProject(project);
  if (scenarios.length < 2)
    throw new InputError("A comparison needs two scenarios or more, and this project has one.");
  return plainComparison(await compareScenarios(scenarios, runJobHere));
}

/** What `echobound sweep` gives for one scenario. Rejects with an InputError. */
export async function computeTradeStudy(scenario: Scenario, study: TradeStudy): Promise<TradeStudyResult> {
  const plan = planOf(checkScenario(scenario), checkTradeStudy(study));
  return plainStudy(plan, await runTradeStudy(plan, runJobHere));
}
