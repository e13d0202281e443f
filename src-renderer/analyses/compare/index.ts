import type { View } from "../../shell/view.ts";
import AccuracyView from "./AccuracyView.svelte";
import EchoView from "./EchoView.svelte";
import GainView from "./GainView.svelte";
import MapView from "./MapView.svelte";
import SignalsView from "./SignalsView.svelte";

export const views: View[] = [
  { id: "accuracy", label: "Accuracy", component: AccuracyView },
  { id: "gain", label: "Gain", component: GainView },
  { id: "map", label: "Where it wins", component: MapView },
  { id: "signals", label: "Signals", component: SignalsView },
  { id: "echo", label: "Echo", component: EchoView },
];
