/** A conventional retracker's fit of echoes that were really received. */
import type { Analysis } from "../analysis.ts";
import { command } from "./command.ts";
import { withEffectivePulses } from "./compute/effective-pulses.ts";
import { examineEchoes } from "./compute/examine.ts";
import { retrackPart, echoPicture } from "./compute/part.ts";
import { echoLayout } from "./compute/read/layout.ts";
import { predictSwhScatterM } from "./compute/predict.ts";
import { echoPictureTask, retrackTask } from "./compute/tasks.ts";

export const retrack = {
  jobs: [withEffectivePulses, echoLayout, retrackPart, echoPicture, predictSwhScatterM, examineEchoes],
  tasks: { retrack: retrackTask, echoPicture: echoPictureTask },
  command,
  sections: [
    {
      id: "retracking",
      title: "Real echoes",
      weight: 0,
      only: {
        where: ({ retracking }) => retracking?.result !== undefined,
        hint: "Fit a file in the Real echoes tab first.",
      },
      load: () => import("./present/section.ts"),
    },
  ],
} satisfies Analysis;
