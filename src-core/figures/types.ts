/** A figure as plain data: Chart.js draws it on screen, the SVG writer for print. */
export interface Figure {
  id: string;
  title: string;
  /** A sentence or two that lets the figure stand alone in a report. */
  caption: string;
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
  map?: GainMap;
  /** Shown in the panel when it has nothing to draw. */
  emptyText?: string;
}

export interface FigureAxis {
  /** With the unit. */
  label: string;
  scale?: "linear" | "log" | "sqrt";
  /** An end that is not given follows the data. */
  min?: number;
  max?: number;
  /** Keeps the ticks on whole numbers, as for counts. */
  whole?: boolean;
}

/** All that fixes how a series looks. */
export interface Look {
  mark: "line" | "points" | "bars";
  /** The waveform's place in its scenario, which fixes colour, dash and marker; null is neutral ink. */
  waveformIndex: number | null;
  /** Tells apart curves of one waveform, such as its bound (0, the default) and its retrackers. */
  variant?: number;
  /** A line that carries its waveform's marker here and there, which leaves the dash to the variant. */
  marked?: boolean;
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
  label?: string;
}

/** Gains over a reference waveform on a grid, drawn as filled contours. */
export interface GainMap {
  /** For the colour bar, with the unit. */
  label: string;
  /** Ascending, with two values or more each. */
  x: number[];
  y: number[];
  reference: MapWaveform;
  /** `gainDb[y][x]`. */
  rivals: (MapWaveform & { gainDb: (number | null)[][] })[];
  /** Labels the part of the map where a gain is null. */
  blankLabel: string;
}

export interface MapWaveform {
  label: string;
  waveformIndex: number;
}

export interface Size {
  width: number;
  height: number;
}
