/** The figures of a simulation. Each shows one estimator, with a panel for each waveform. */
import type { FigureOptions } from "../../compare/present/figures/options.ts";
import type { Figure } from "../../../presentation/figure/types.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { echoWithFit, errorHistogram } from "./point-figures.ts";
import { estimatorsOf, levelsOf } from "../compute/settings.ts";
import { biasAgainstSnr, errorAgainstSnr } from "./sweep-figures.ts";
import type { Simulation } from "../compute/types.ts";

export const SIMULATION_FIGURES = {
  error: { label: "Error", needsSweep: true, build: errorAgainstSnr },
  bias: { label: "Bias", needsSweep: true, build: biasAgainstSnr },
  histogram: { label: "Histogram", needsSweep: false, build: errorHistogram },
  echo: { label: "Echo", needsSweep: false, build: echoWithFit },
};

export const isSweep = (scenario: Scenario, { settings }: Simulation): boolean =>
  levelsOf(scenario, settings).length > 1;

/** For a report: every estimator's error against SNR, if that was simulated, and the optimal one close up. */
export function simulationFigures(
  scenario: Scenario,
  simulation: Simulation,
  options: FigureOptions = {},
): Figure[] {
  const swept = isSweep(scenario, simulation) ? estimatorsOf(scenario) : [];
  return [
    ...swept.map((estimator) => errorAgainstSnr(scenario, simulation, estimator, options)),
    errorHistogram(scenario, simulation, "ml", options),
    echoWithFit(scenario, simulation, "ml", options),
  ];
}
