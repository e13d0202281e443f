/** The report's section on the train of pulses, for the best waveform. */
import { figureBlocks, heading, type Block } from "../../../presentation/block.ts";

export function compute(studied: Studied, runJob: RunJob, onProgress: OnProgress): Promise<[PulseRates, TrainShapes]> {
  const scenario = withOnly(studied.scenario, leadingIndex(studied));
  return Promise.all([pulseRates(scenario, runJob, onProgress), runJob(computeTrainShapes, scenario)]);
}

export function present(studied: Studied, [rates, shapes]: [PulseRates, TrainShapes]): Block[] {
  const shown = { ...studied, index: leadingIndex(studied) };
  const echo = multilookedFigure(shown, shapes);
  return [
    heading("The pulse train"),
    ...figureBlocks([
      accuracyAgainstRate(shown, rates),
      sideBySide("The echo of the train", echo, effectivePulsesFigure(shown, shapes)),
      delayDopplerFigure(shown, shapes),
    ]),
  ];
}
