/** The report's section on a simulation. */
import { bullets, figureBlocks, heading, tableBlocks, warningBlocks } from "../../../presentation/block.ts";
import type { SectionContent } from "../../section.ts";
import { simulateOnce } from "../compute/kept.ts";
import { simulationResult } from "../compute/result.ts";
import { estimatorsOf, settingsOf } from "../compute/settings.ts";
import type { Simulation } from "../compute/types.ts";
import { isSweep } from "./figures.ts";
import { echoWithFit, errorHistogram } from "./point-figures.ts";
import { errorAgainstSnr } from "./sweep-figures.ts";
import { operatingErrors } from "./table.ts";

type Content = SectionContent<Simulation>;

export const compute: Content["compute"] = ({ scenario }, runJob, onProgress) =>
  simulateOnce(scenario, settingsOf(scenario), runJob, onProgress);

/** Every estimator's error against SNR, if that was simulated, and the optimal one close up. */
export const present: Content["present"] = ({ scenario }, simulation) => {
  const result = simulationResult(scenario, simulation);
  const swept = isSweep(scenario, simulation) ? estimatorsOf(scenario) : [];
  return [
    heading("Simulation"),
    ...bullets(result.findings),
    ...warningBlocks(result.warnings),
    ...tableBlocks(operatingErrors(scenario, result)),
    ...figureBlocks([
      ...swept.map((estimator) => errorAgainstSnr(scenario, simulation, estimator)),
      errorHistogram(scenario, simulation, "ml"),
      echoWithFit(scenario, simulation, "ml"),
    ]),
  ];
};
