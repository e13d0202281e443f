/** The package's public API, in the user's units; see docs/library.md. What is exported here must stay. */
import { InputError } from "./text/input-error.ts";
import { runJobHere } from "./analyses/job.ts";
import { checkScenario } from "./scenario/check.ts";
import { refusal } from "./fields/schema.ts";
import { readProject as readBytes } from "./scenario/project/read.ts";
import type { Project, Scenario } from "./scenario/types.ts";
import { runScenario } from "./analyses/compare/compute/run.ts";
import type { ScenarioResult as Result } from "./analyses/compare/compute/types.ts";
import { plainResult } from "./analyses/compare/present/export.ts";

export { InputError, type InputProblem } from "./text/input-error.ts";
export type { IqSamples } from "./library/iq-samples.ts";
export { estimateEcho, type EchoEstimate, type EstimateOptions } from "./library/estimate.ts";
export { retrackEcho, type RetrackedEcho, type RetrackOptions } from "./library/retrack.ts";
export { simulateSamples, type SimulatedSamples, type SimulateOptions } from "./library/simulate.ts";
export { checkProject } from "./scenario/check.ts";
export type { Project, Scenario };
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
