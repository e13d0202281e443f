import { noiseBins } from "../../../scenario/noise-bins.ts";
import { conclude } from "./conclude.ts";
import { computeEchoShapes } from "./echo-shapes.ts";
import { waveformFacts } from "./facts.ts";
import { gridRows } from "./rows.ts";
import { computeSignalShapes } from "./signal-shapes.ts";
import { sweepRows } from "./sea-sweep.ts";
import { whatIfPoint } from "../../sweep/compute/what-if-point.ts";

export const studyJobs = {
  waveformFacts,
  noiseBins,
  conclude,
  gridRows,
  sweepRows,
  whatIfPoint,
  signalShapes: computeSignalShapes,
  echoShapes: computeEchoShapes,
};
