import type { View } from "../../shell/view.ts";
import WhatIfView from "./WhatIfView.svelte";

export const views: View[] = [{ id: "whatIf", label: "What if", component: WhatIfView }];
