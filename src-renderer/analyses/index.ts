import type { Component } from "svelte";
import RetrackingView from "./retrack/RetrackingView.svelte";
import SimulationView from "./simulate/SimulationView.svelte";
import AccuracyView from "./compare/AccuracyView.svelte";
import EchoView from "./compare/EchoView.svelte";
import GainView from "./compare/GainView.svelte";
import MapView from "./compare/MapView.svelte";
import SignalsView from "./compare/SignalsView.svelte";
import type { ViewProps } from "../shell/view.ts";
import WhatIfView from "./sweep/WhatIfView.svelte";

export interface View {
  id: string;
  label: string;
  component: Component<ViewProps>;
}

/** The window's tabs, in order. */
export const VIEWS: View[] = [
  { id: "accuracy", label: "Accuracy", component: AccuracyView },
  { id: "gain", label: "Gain", component: GainView },
  { id: "map", label: "Where it wins", component: MapView },
  { id: "signals", label: "Signals", component: SignalsView },
  { id: "echo", label: "Echo", component: EchoView },
  { id: "whatIf", label: "What if", component: WhatIfView },
  { id: "simulation", label: "Simulation", component: SimulationView },
  { id: "retracking", label: "Real echoes", component: RetrackingView },
];
