/** The report's section on a simulation. */
import {
  bullets,
  figureBlocks,
  heading,
  tableBlocks,
  warningBlocks,
  type Block,
} from "../../../presentation/block.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import { simulateOnce } from "../compute/kept.ts";
import { simulationResult } from "../compute/result.ts";
import { estimatorsOf, settingsOf } from "../compute/settings.ts";
import type { Simulation } from "../compute/types.ts";
import { isSweep } from "./figures.ts";
import { echoWithFit, errorHistogram } from "./point-figures.ts";
import { errorAgainstSnr } from "./sweep-figures.ts";
import { operatingErrors } from "./table.ts";

export const compute = ({ scenario }: Studied, runJob: RunJob, onProgress: OnProgress): Promise<Simulation> =>
  simulateOnce(scenario, settingsOf(scenario), runJob, onProgress);

/** Every estimator's error against SNR, if that was simulated, and the optimal one close up. */
export function present({ scenario }: Studied, simulation: Simulation): Block[] {
  const result = simulationResult(scenario, simulation);
  const swept = isSweep(scenario, simulation) ? estimatorsOf(scenario) : [];
  return [
    heading("Simulation"),
    ...bullets(result.findings),
    ...warningBlocks(result.warnings),
    ...tableBlocks(operatingErrors(scenario, result)),
    ...figureBlocks([
      ...swept.map((estimator) => errorAgainstSnr(scenario, simulation, estimator, {})),
      errorHistogram(scenario, simulation, "ml", {}),
      echoWithFit(scenario, simulation, "ml", {}),
    ]),
  ];
}
