/** Which waveform measures best, on which seas, and by how much. */
import { computeCurves } from "../../model/bounds/curves.ts";
import { noiseBins } from "../../scenario/noise-bins.ts";
import type { Analysis } from "../analysis.ts";
import { scenarioTask } from "../task.ts";
import { command } from "./command.ts";
import { conclude, concludeEarly } from "./compute/conclude.ts";
import { scenarioRows, echoShapes, seaSweep, signalShapes } from "./compute/details.ts";
import { computeEchoShapes } from "./compute/echo-shapes.ts";
import { waveformFacts } from "./compute/facts.ts";
import { gridRows } from "./compute/rows.ts";
import { runOperatingPointFirst } from "./compute/run.ts";
import { sweepRows } from "./compute/sea-sweep.ts";
import { computeSignalShapes } from "./compute/signal-shapes.ts";
import { waveformPreview } from "./compute/waveform-preview.ts";

export const compare = {
  jobs: [
    conclude,
    concludeEarly,
    gridRows,
    sweepRows,
    noiseBins,
    computeSignalShapes,
    computeEchoShapes,
    waveformPreview,
  ],
  cachedJobs: [computeCurves, waveformFacts],
  tasks: {
    study: scenarioTask(runOperatingPointFirst),
    rows: scenarioTask(scenarioRows),
    seaSweep: scenarioTask(seaSweep),
    signalShapes: scenarioTask(signalShapes),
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
      id: "signals",
      title: "Signals and echo",
      weight: 0.1,
      load: () => import("./present/signals-section.ts"),
    },
  ],
} satisfies Analysis;
