/** The report's section on the train of pulses, for the best waveform. */
import { figureBlocks, heading, type Block } from "../../../presentation/block.ts";
import { sideBySide } from "../../compare/present/figures/printed.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import { pulseRates, withOnly, type PulseRates } from "../compute/pulse-rates.ts";
import { computeTrainShapes, type TrainShapes } from "../compute/shapes.ts";
import {
  accuracyAgainstRate,
  delayDopplerFigure,
  effectivePulsesFigure,
  leadingIndex,
  multilookedFigure,
} from "./figures.ts";

export function compute(
  studied: Studied,
  runJob: RunJob,
  onProgress: OnProgress,
): Promise<[PulseRates, TrainShapes]> {
  const scenario = withOnly(studied.scenario, leadingIndex(studied));
  return Promise.all([pulseRates(scenario, runJob, onProgress), runJob(computeTrainShapes, scenario)]);
}

export function present(studied: Studied, [rates, shapes]: [PulseRates, TrainShapes]): Block[] {
  const echo = multilookedFigure(studied, shapes);
  return [
    heading("The pulse train"),
    ...figureBlocks([
      accuracyAgainstRate(studied, rates),
      sideBySide("The echo of the train", [echo, effectivePulsesFigure(studied, shapes)]),
      delayDopplerFigure(studied, shapes),
    ]),
  ];
}
