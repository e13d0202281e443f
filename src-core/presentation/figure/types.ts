/** A figure as plain data: Chart.js draws it on screen, the SVG writer for print. */
import type { Message } from "../message.ts";
export interface Figure {
  id: string;
  title: string;
  /** A sentence or two that lets the figure stand alone in a report. */
  caption: Message;
  /** Several panels are small multiples, with one legend. Axes with the same label share their range. */
  panels: Panel[];
  /** Default: one entry for each distinct series label. */
  legend?: LegendEntry[];
}

export interface Panel {
  title?: string;
  x: FigureAxis;
  y: FigureAxis;
  series: Series[];
  guides?: Guide[];
  spots?: Spot[];
  map?: GainMap | ValueMap;
  /** Shown in the panel when it has nothing to draw. */
  emptyText?: string;
  /** A low panel under another, with the same x axis. Strips follow all other panels, one for each. */
  strip?: boolean;
}

export interface FigureAxis {
  /** With the unit. */
  label: string;
  scale?: "linear" | "log" | "sqrt";
  /** An end that is not given follows the data. */
  min?: number;
  max?: number;
  /** Keeps rounding noise from filling a linear axis. */
  leastSpan?: number;
  /** Keeps the ticks on whole numbers, as for counts. */
  whole?: boolean;
  /** Leaves the ticks' labels to the strip below. */
  unlettered?: boolean;
  /** Axes with the same label but different groups each keep their own range. */
  group?: string;
}

/** All that fixes how a series looks. */
export interface Look {
  mark: "line" | "points" | "bars";
  /** The waveform's place in its scenario, which fixes colour, dash and marker; null is neutral ink. */
  waveformIndex: number | null;
  /** Tells apart curves of one waveform, such as its bound (0, the default) and its retrackers. */
  variant?: number;
  /**
   * A line that carries its waveform's marker here and there, or on "all" its points. Given a variant, even 0,
   * it leaves the dash to that.
   */
  marked?: boolean | "all";
}

export interface LegendEntry extends Look {
  label: string;
}

export interface Series extends LegendEntry {
  /** In ascending order of x. */
  points: Point[];
}

export interface Point {
  x: number;
  /** Null leaves a gap. */
  y: number | null;
  /** The ends of an error bar. */
  low?: number;
  high?: number;
}

/** A straight line across the panel, at a value on the named axis. The label may be empty. */
export interface Guide {
  axis: "x" | "y";
  value: number;
  label: string;
}

/** A ringed point, such as the operating point. */
export interface Spot {
  x: number;
  y: number;
  waveformIndex: number | null;
  /** That of the series which it lies on. */
  variant?: number;
  label?: string;
}

/** Values on a grid, drawn as filled contours. */
export interface MapGrid {
  /** For the colour bar, with the unit. */
  label: string;
  /** Ascending, with two values or more each. */
  x: number[];
  y: number[];
  /** Labels the part of the map that has no value. */
  blankLabel: string;
  contours?: Contour[];
}

/** A line in neutral ink where other, positive values on the same grid pass a level. */
export interface Contour {
  label: string;
  /** Fixes its dash. */
  variant: number;
  values: MapValues;
  level: number;
}

/** By row of the map, then by column. */
export type MapValues = (number | null)[][];

/** Shaded in the winner's colour, by the gain of the best rival over the reference. */
export interface GainMap extends MapGrid {
  kind: "gain";
  reference: MapWaveform;
  /** `marginDb` is the lead over the best of all the others, which tells where rivals tie. */
  rivals: (MapWaveform & { gainDb: MapValues; marginDb?: MapValues })[];
}

/** Positive values of one waveform, shaded on a logarithmic scale. */
export interface ValueMap extends MapGrid {
  kind: "value";
  waveformIndex: number;
  unit: string;
  values: MapValues;
  /** For the read-out. Default: "Bound". */
  name?: string;
  /** Leaves the shades to the colour bar, where labels would hide the shape. */
  unlabelled?: boolean;
  /** A value whose contour is drawn bold. */
  limit?: number;
}

export interface MapWaveform {
  label: string;
  waveformIndex: number;
}

export interface Size {
  width: number;
  height: number;
}
