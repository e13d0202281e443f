import type { View } from "../../shell/view.ts";
import SimulationView from "./SimulationView.svelte";

export const views: View[] = [{ id: "simulation", label: "Simulation", component: SimulationView }];
