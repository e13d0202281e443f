import type { View } from "../../shell/view.ts";
import RetrackingView from "./RetrackingView.svelte";

export const views: View[] = [{ id: "retracking", label: "Real echoes", component: RetrackingView }];
