import { checkScenario } from "../../src-core/scenario/check.ts";
import { isRecord } from "../../src-core/fields/schema.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { settingsOf } from "../../src-core/analyses/simulate/compute/settings.ts";
import type { SimulatedPoint, Simulation } from "../../src-core/analyses/simulate/compute/types.ts";
import { simulateAndKeep } from "./kept-simulations.ts";
import type { Task } from "./task.ts";

const simulation: Task<{ scenario: Scenario }, Simulation, SimulatedPoint> = {
  check: (request) => ({ scenario: checkScenario(isRecord(request) ? request.scenario : undefined) }),
  run: ({ scenario }, { runJob, onProgress, onUpdate }) =>
    simulateAndKeep(scenario, settingsOf(scenario), runJob, onProgress, onUpdate),
};

export const simulationTasks = { simulation };
