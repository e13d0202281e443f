import { isRecord } from "../fields/records.ts";
import { checkScenario } from "../scenario/check.ts";
import type { Scenario } from "../scenario/types.ts";
import type { WithFile } from "./input-file.ts";
import type { OnProgress, RunJob } from "./job.ts";

export interface TaskContext<Update = never> {
  runJob: RunJob;
  onProgress: OnProgress;
  /** Hands the window a part of the result before the whole is ready. */
  onUpdate: (update: Update) => void;
  /** A relative path starts at the open project's folder. */
  withFile: WithFile;
}

/** Something the window asks for. The main process splits it into jobs, and engines do those. */
export interface Task<Request = unknown, Result = unknown, Update = unknown> {
  /** Checks what came from the window; throws an InputError. */
  check(request: unknown): Request;
  run(request: Request, context: TaskContext<Update>): Promise<Result>;
}

export const checkScenarioRequest = (request: unknown): { scenario: Scenario } => ({
  scenario: checkScenario(isRecord(request) ? request.scenario : undefined),
});

/** A task that needs nothing but a scenario. */
export const scenarioTask = <Result, Update = never>(
  run: (
    scenario: Scenario,
    runJob: RunJob,
    onProgress: OnProgress,
    context: TaskContext<Update>,
  ) => Promise<Result>,
): Task<{ scenario: Scenario }, Result, Update> => ({
  check: checkScenarioRequest,
  run: ({ scenario }, context) => run(scenario, context.runJob, context.onProgress, context),
});
