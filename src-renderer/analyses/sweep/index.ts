import type { View } from "../../shell/view.ts";
import TradeView from "./TradeView.svelte";

export const views: View[] = [{ id: "trade", label: "Trade study", component: TradeView }];
