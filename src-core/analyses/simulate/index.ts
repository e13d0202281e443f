import { checkScenario } from "../../scenario/check.ts";
import { isRecord } from "../../fields/schema.ts";
import type { Scenario } from "../../scenario/types.ts";
import { settingsOf } from "./compute/settings.ts";
import type { SimulatedPoint, Simulation } from "./compute/types.ts";
import { simulateAndKeep } from "./compute/kept.ts";
import type { Task } from "../task.ts";

const simulation: Task<{ scenario: Scenario }, Simulation, SimulatedPoint> = {
  check: (request) => ({ scenario: checkScenario(isRecord(request) ? request.scenario : undefined) }),
  run: ({ scenario }, { runJob, onProgress, onUpdate }) =>
    simulateAndKeep(scenario, settingsOf(scenario), runJob, onProgress, onUpdate),
};

export const simulationTasks = { simulation };
