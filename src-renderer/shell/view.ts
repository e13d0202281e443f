import type { Component } from "svelte";
import type { Computed } from "../../src-core/analyses/compare/present/figures/options.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";

export type { Computed };

/** Changes a copy of the selected scenario, as one step that can be undone. */
export type EditScenario = (change: (scenario: Scenario) => void) => void;

/** What every tab is given. A view fills its box and never scrolls the page. */
export interface ViewProps {
  current: Computed;
  /** The other scenarios that the user chose to overlay. */
  overlays: Computed[];
  edit: EditScenario;
}

/** A tab of the window. */
export interface View {
  id: string;
  label: string;
  /** What it shows, in a sentence. */
  help: string;
  component: Component<ViewProps>;
  /** The scenario's keys that are edited here, and not among the inputs. */
  edits?: (keyof Scenario)[];
}

export interface Question {
  text: string;
  views: View[];
}
