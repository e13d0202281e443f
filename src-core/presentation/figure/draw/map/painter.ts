import type { GainMap, ValueMap } from "../../types.ts";
import type { Plot } from "../shapes.ts";
import { gainPainter } from "./gain-painter.ts";
import type { MapPainter } from "./types.ts";
import { valuePainter } from "./value-painter.ts";

export const painterOf = (map: GainMap | ValueMap, plot: Plot): MapPainter =>
  map.kind === "gain" ? gainPainter(map, plot) : valuePainter(map, plot);
