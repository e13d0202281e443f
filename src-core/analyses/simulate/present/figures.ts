import type { Scenario } from "../../../scenario/types.ts";
import { echoWithFit, errorHistogram } from "./point-figures.ts";
import { levelsOf } from "../compute/settings.ts";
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
