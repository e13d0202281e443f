import type { View } from "../../shell/view.ts";
import OptimumView from "./OptimumView.svelte";

export const views: View[] = [{ id: "optimum", label: "Best waveform", component: OptimumView }];
