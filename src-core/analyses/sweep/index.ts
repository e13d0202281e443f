/** What if one input were different. */
import { isRecord } from "../../fields/records.ts";
import type { Scenario } from "../../scenario/types.ts";
import { InputError } from "../../text/input-error.ts";
import type { Analysis } from "../analysis.ts";
import type { WhatIf, WhatIfRequest } from "../compare/compute/detail-types.ts";
import { checkScenarioRequest, type Task } from "../task.ts";
import { whatIfPoint } from "./compute/what-if-point.ts";
import { whatIf } from "./compute/what-if.ts";

function checkSweep(request: unknown): WhatIfRequest {
  const { parameter, from, to } = isRecord(request) && isRecord(request.request) ? request.request : {};
  if (typeof parameter !== "string" || typeof from !== "number" || typeof to !== "number") {
    throw new InputError("A sweep needs a parameter and the two ends of its range.");
  }
  return { parameter, from, to };
}

const whatIfTask: Task<{ scenario: Scenario; request: WhatIfRequest }, WhatIf> = {
  check: (request) => ({ ...checkScenarioRequest(request), request: checkSweep(request) }),
  run: ({ scenario, request }, { runJob, onProgress }) => whatIf(scenario, request, runJob, onProgress),
};

export const sweep = { jobs: [whatIfPoint], tasks: { whatIf: whatIfTask } } satisfies Analysis;
