import type { View } from "../../shell/view.ts";
import TrainView from "./TrainView.svelte";

export const views: View[] = [{ id: "train", label: "Pulse train", component: TrainView }];
