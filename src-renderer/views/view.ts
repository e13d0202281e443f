import type { Scenario } from "../../src-core/project/types.ts";
import type { ScenarioResult } from "../../src-core/study/types.ts";

/** A scenario with the result that was computed from exactly it. Plain data, never a Svelte proxy. */
export interface Computed {
  scenario: Scenario;
  result: ScenarioResult;
}

/** Changes a copy of the selected scenario, as one step that can be undone. */
export type EditScenario = (change: (scenario: Scenario) => void) => void;

/** What every tab is given. A view fills its box and never scrolls the page. */
export interface ViewProps {
  current: Computed;
  /** The other scenarios that the user chose to overlay. */
  overlays: Computed[];
  edit: EditScenario;
}
