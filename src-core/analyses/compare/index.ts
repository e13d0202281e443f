import { InputError } from "../../text/input-error.ts";
import type { OnProgress, RunJob } from "../job.ts";
import { checkScenario } from "../../scenario/check.ts";
import { isRecord } from "../../fields/schema.ts";
import type { Scenario } from "../../scenario/types.ts";
import type { WhatIf, WhatIfRequest } from "./compute/detail-types.ts";
import {
  echoShapes,
  scenarioRows,
  seaSweep,
  signalShapes,
} from "./compute/details.ts";
import { runScenario } from "./compute/run.ts";
import { whatIf } from "../sweep/compute/what-if.ts";
import type { Task } from "../task.ts";

const fieldOf = (request: unknown, field: string): unknown =>
  isRecord(request) ? request[field] : undefined;

function scenarioTask<Result>(
  run: (scenario: Scenario, runJob: RunJob, onProgress: OnProgress) => Promise<Result>,
): Task<{ scenario: Scenario }, Result> {
  return {
    check: (request) => ({ scenario: checkScenario(fieldOf(request, "scenario")) }),
    run: ({ scenario }, { runJob, onProgress }) => run(scenario, runJob, onProgress),
  };
}

function checkSweep(sweep: unknown): WhatIfRequest {
  const [parameter, from, to] = ["parameter", "from", "to"].map((field) => fieldOf(sweep, field));
  if (typeof parameter !== "string" || typeof from !== "number" || typeof to !== "number") {
    throw new InputError("A sweep needs a parameter and the two ends of its range.");
  }
  return { parameter, from, to };
}

const whatIfTask: Task<{ scenario: Scenario; request: WhatIfRequest }, WhatIf> = {
  check: (request) => ({
    scenario: checkScenario(fieldOf(request, "scenario")),
    request: checkSweep(fieldOf(request, "request")),
  }),
  run: ({ scenario, request }, { runJob, onProgress }) => whatIf(scenario, request, runJob, onProgress),
};

export const studyTasks = {
  study: scenarioTask(runScenario),
  rows: scenarioTask(scenarioRows),
  seaSweep: scenarioTask(seaSweep),
  signalShapes: scenarioTask(signalShapes),
  echoShapes: scenarioTask(echoShapes),
  whatIf: whatIfTask,
};
