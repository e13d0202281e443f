import type { PathShape } from "../shapes.ts";

/** A part of a map with one name. */
export interface Region {
  name: string;
  /** For where the name does not fit. */
  brief?: string;
  /** A winner is named in bold however small its region; a minor region only where there is room. */
  rank: "winner" | "plain" | "minor";
  /** How broad a patch must be to get a label, in cells from its edge to its middle. */
  leastDepth?: number;
}

export interface ColourBar {
  label: string;
  /** From the foot up. A step with several colours is split into strips. */
  steps: string[][];
  /** One more than the steps; an open end has an empty label. */
  edges: string[];
}

/** One kind of map on one plot. Places are in the axes' own units. */
export interface MapPainter {
  shapes(): PathShape[];
  bar(): ColourBar;
  regionAt(x: number, y: number): Region;
  valuesAt(x: number, y: number): { label: string; waveformIndex: number; text: string }[];
}
