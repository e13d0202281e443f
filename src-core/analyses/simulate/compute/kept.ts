/** A simulation is seeded and slow, so a report reuses one that its tab, or an earlier preview, has run. */
import type { Scenario, SimulationSettings } from "../../../scenario/types.ts";
import { runSimulation } from "./run.ts";
import { simulationKey } from "./settings.ts";
import type { Simulation } from "./types.ts";

const MOST_KEPT = 16;
const kept = new Map<string, Simulation>();

const keyOf = (scenario: Scenario, simulation: SimulationSettings): string =>
  simulationKey({ ...scenario, simulation });

export const simulateAndKeep: typeof runSimulation = async (scenario, settings, ...rest) => {
  const simulation = await runSimulation(scenario, settings, ...rest);
  kept.set(keyOf(scenario, settings), simulation);
  if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
  return simulation;
};

export const simulateOnce: typeof runSimulation = async (scenario, settings, ...rest) =>
  kept.get(keyOf(scenario, settings)) ?? simulateAndKeep(scenario, settings, ...rest);
