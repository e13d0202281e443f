/** Each scenario's latest simulation. It goes on, and stays, while other tabs are in view. */
import { SvelteMap } from "svelte/reactivity";
import type { Scenario } from "../../../src-core/scenario/types.ts";
import type { SIMULATION_FIGURES } from "../../../src-core/analyses/simulate/present/figures.ts";
import { levelsOf, settingsOf, simulationKey } from "../../../src-core/analyses/simulate/compute/settings.ts";
import type {
  Estimator,
  SimulatedPoint,
  Simulation,
} from "../../../src-core/analyses/simulate/compute/types.ts";
import { api } from "../../state/api.ts";
import { TaskRunner } from "../../state/task.svelte.ts";

export type Page = "summary" | keyof typeof SIMULATION_FIGURES;

export class SimulationRun {
  readonly scenario: Scenario;
  readonly plannedPoints: number;
  readonly task: TaskRunner<"simulation">;
  #points = $state.raw<SimulatedPoint[]>([]);

  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.plannedPoints = scenario.waveforms.length * levelsOf(scenario, settingsOf(scenario)).length;
    // A run that is resumed starts over, and sends its first points again.
    const onUpdate = (point: SimulatedPoint): void => {
      const isSame = ({ waveformIndex, q0Db }: SimulatedPoint) =>
        waveformIndex === point.waveformIndex && q0Db === point.q0Db;
      if (!this.#points.some(isSame)) this.#points = [...this.#points, point];
    };
    this.task = new TaskRunner("simulation", { label: "Simulating", background: true, onUpdate });
    this.task.run({ scenario });
  }

  get simulation(): Simulation {
    return this.task.value ?? { settings: settingsOf(this.scenario), points: this.#points };
  }

  /** Whether this scenario would give the same numbers. */
  matches(scenario: Scenario): boolean {
    return simulationKey(scenario) === simulationKey(this.scenario);
  }
}

/** By the key of the scenario's entry. */
export const runs = new SvelteMap<number, SimulationRun>();

api.onProjectOpened(() => {
  runs.forEach(({ task }) => task.dispose());
  runs.clear();
});

/** What the user chose to look at. */
export const chosen = $state<{ page: Page; estimator: Estimator }>({ page: "summary", estimator: "ml" });

export function startRun(key: number, scenario: Scenario): void {
  runs.get(key)?.task.dispose();
  runs.set(key, new SimulationRun(scenario));
}
