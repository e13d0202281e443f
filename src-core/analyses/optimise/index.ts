/** The best waveform for a scenario, what it is worth, and a pulse that has its spectrum. */
import { descend } from "../../model/optimum/descent.ts";
import { foundIn, type FoundWaveform } from "../../scenario/optimum.ts";
import type { Scenario } from "../../scenario/types.ts";
import type { Analysis } from "../analysis.ts";
import type { OnProgress, RunJob } from "../job.ts";
import { scenarioTask } from "../task.ts";
import { command } from "./command.ts";
import { keepToLimits, listedSpectrum } from "./compute/listed.ts";
import { sampleRateMHzOf } from "./compute/pulse-settings.ts";
import { askForDesign, designPulse, pulseToSend } from "./compute/pulse.ts";
import { planSearch, searchOptimum } from "./compute/search.ts";
import type { SearchUpdate } from "./compute/types.ts";
import { checkFound, judgeOptimum } from "./compute/verdict.ts";
import { highestSidelobeDb } from "./compute/warnings.ts";
import { samplesCsv } from "./present/samples.ts";

async function pulseSamples(scenario: Scenario, runJob: RunJob, onProgress: OnProgress): Promise<string> {
  const found = checkFound(scenario);
  const { chirp } = await askForDesign(scenario, found, runJob, onProgress);
  return runJob(samplesCsv, { chirp, sampleRateMHz: sampleRateMHzOf(scenario, found) });
}

export const optimise = {
  jobs: [planSearch, descend, listedSpectrum, samplesCsv],
  cachedJobs: [keepToLimits, highestSidelobeDb, designPulse],
  tasks: {
    optimumSearch: scenarioTask<FoundWaveform, SearchUpdate>((scenario, runJob, onProgress, { onUpdate }) =>
      searchOptimum(scenario, runJob, onProgress, onUpdate),
    ),
    optimumVerdict: scenarioTask(judgeOptimum),
    pulse: scenarioTask((scenario, runJob, onProgress) =>
      pulseToSend(scenario, checkFound(scenario), runJob, onProgress),
    ),
    pulseSamples: scenarioTask(pulseSamples),
  },
  command,
  sections: [
    {
      id: "optimum",
      title: "Best waveform",
      weight: 3,
      only: {
        where: (scenario) => foundIn(scenario) !== undefined,
        hint: "Find and accept one in the Best waveform tab first.",
      },
      load: () => import("./present/section.ts"),
    },
  ],
} satisfies Analysis;
