/** What the correlation of the pulses costs, and what delay-Doppler processing makes of it. */
import type { Analysis } from "../analysis.ts";
import { scenarioTask } from "../task.ts";
import { pulseRates } from "./compute/pulse-rates.ts";
import { computeTrainShapes } from "./compute/shapes.ts";

export const train = {
  jobs: [computeTrainShapes],
  tasks: {
    pulseRates: scenarioTask(pulseRates),
    trainShapes: scenarioTask((scenario, runJob, onProgress) =>
      runJob(computeTrainShapes, scenario, onProgress),
    ),
  },
  sections: [
    {
      id: "train",
      title: "Pulse train",
      weight: 0.5,
      only: {
        where: ({ instrument }) => instrument.correlatedPulses === true,
        hint: "Turn on correlated pulses first.",
      },
      load: () => import("./present/section.ts"),
    },
  ],
} satisfies Analysis;
