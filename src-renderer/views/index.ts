import type { Component } from "svelte";
import RetrackingView from "../retracking/RetrackingView.svelte";
import SimulationView from "../simulation/SimulationView.svelte";
import AccuracyView from "./AccuracyView.svelte";
import EchoView from "./EchoView.svelte";
import GainView from "./GainView.svelte";
import MapView from "./MapView.svelte";
import SignalsView from "./SignalsView.svelte";
import type { ViewProps } from "./view.ts";
import WhatIfView from "./WhatIfView.svelte";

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
