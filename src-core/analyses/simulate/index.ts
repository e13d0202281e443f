/** Whether real estimators reach their predictions on simulated echoes. */
import { mlNoise } from "../../model/bounds/ml-noise.ts";
import type { Analysis } from "../analysis.ts";
import { scenarioTask } from "../task.ts";
import { command } from "./command.ts";
import { simulateAndKeep } from "./compute/kept.ts";
import { settingsOf } from "./compute/settings.ts";
import { runTrials } from "./compute/trials.ts";
import type { Simulation, SimulatedPoint } from "./compute/types.ts";

export const simulate = {
  jobs: [runTrials],
  cachedJobs: [mlNoise],
  tasks: {
    simulation: scenarioTask<Simulation, SimulatedPoint>((scenario, runJob, onProgress, { onUpdate }) =>
      simulateAndKeep(scenario, settingsOf(scenario), runJob, onProgress, onUpdate),
    ),
  },
  command,
  sections: [
    {
      id: "simulation",
      title: "Simulation",
      weight: 20,
      only: {
        where: ({ simulation }) => simulation !== undefined,
        hint: "Run one in the Simulation tab first.",
      },
      load: () => import("./present/section.ts"),
    },
  ],
} satisfies Analysis;
