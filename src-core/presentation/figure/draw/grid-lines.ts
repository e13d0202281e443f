/** What the grid has in common on a page and on the screen. */
import type { Panel } from "../types.ts";
import type { Range } from "./scale.ts";
import { type Box, linePath } from "./shapes.ts";
import { axisTicks, type Tick } from "./ticks.ts";
import { isEmpty } from "./visible.ts";

/** A panel without values has no y ticks. */
export const panelTicks = (panel: Panel, side: "x" | "y", range: Range, lengthPx: number): Tick[] =>
  side === "y" && isEmpty(panel) ? [] : axisTicks(panel[side], range, side, lengthPx);

/** Upright lines at `xs` from the box's top to its bottom, and level ones at `ys` from its left to its right. */
export const gridPath = (xs: number[], ys: number[], { left, top, right, bottom }: Box): string =>
  [...xs.map((x) => linePath(x, top, x, bottom)), ...ys.map((y) => linePath(left, y, right, y))].join("");
