/** Which waveform measures best, on which seas, and by how much. */
import { isRecord } from "../../fields/records.ts";
import { computeCurves } from "../../model/bounds/curves.ts";
import { checkProject } from "../../scenario/check.ts";
import { noiseBins } from "../../scenario/noise-bins.ts";
import type { Project } from "../../scenario/types.ts";
import type { Analysis } from "../analysis.ts";
import { withProgress } from "../progress.ts";
import { scenarioTask, type Task } from "../task.ts";
import { command } from "./command.ts";
import { compareScenarios, comparisonOf } from "./compute/across/comparison.ts";
import type { Comparison } from "./compute/across/types.ts";
import { conclude, concludeEarly } from "./compute/conclude.ts";
import { computeCompressedPulses } from "./compute/compressed-pulses.ts";
import {
  compressedPulses,
  scenarioRows,
  echoShapes,
  requirement,
  seaSweep,
  signalShapes,
} from "./compute/details.ts";
import { computeEchoShapes } from "./compute/echo-shapes.ts";
import { waveformFacts } from "./compute/facts.ts";
import { requirementCurves } from "./compute/requirement.ts";
import { gridRows } from "./compute/rows.ts";
import { runOperatingPointFirst } from "./compute/run.ts";
import { sweepRows } from "./compute/sea-sweep.ts";
import { computeSignalShapes } from "./compute/signal-shapes.ts";
import { waveformPreview } from "./compute/waveform-preview.ts";

const comparison: Task<{ project: Project }, Comparison> = {
  check: (request) => ({ project: checkProject(isRecord(request) ? request.project : undefined) }),
  run: ({ project }, { runJob, onProgress }) =>
    withProgress(runJob, onProgress, 0, (tracked) => compareScenarios(project.scenarios, tracked)),
};

export const compare = {
  jobs: [
    conclude,
    comparisonOf,
    concludeEarly,
    gridRows,
    sweepRows,
    requirementCurves,
    noiseBins,
    computeSignalShapes,
    computeCompressedPulses,
    computeEchoShapes,
    waveformPreview,
  ],
  cachedJobs: [computeCurves, waveformFacts],
  tasks: {
    study: scenarioTask(runOperatingPointFirst),
    comparison,
    rows: scenarioTask(scenarioRows),
    seaSweep: scenarioTask(seaSweep),
    requirement: scenarioTask(requirement),
    signalShapes: scenarioTask(signalShapes),
    compressedPulses: scenarioTask(compressedPulses),
    echoShapes: scenarioTask(echoShapes),
    waveformPreview: scenarioTask(({ instrument, waveforms }, runJob) =>
      runJob(waveformPreview, { instrument, shape: waveforms[0] }),
    ),
  },
  command,
  sections: [
    {
      id: "results",
      title: "Accuracy and break-evens",
      weight: 0.1,
      load: () => import("./present/results-section.ts"),
    },
    {
      id: "overlays",
      title: "Overlaid scenarios",
      weight: 0.1,
      only: {
        where: ({ overlays = [] }) => overlays.length > 0,
        hint: "Press Overlay on another scenario first.",
      },
      load: () => import("./present/overlays-section.ts"),
    },
    {
      id: "signals",
      title: "Signals and echo",
      weight: 0.1,
      load: () => import("./present/signals-section.ts"),
    },
  ],
} satisfies Analysis;
