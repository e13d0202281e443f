/** A figure as plain data: Chart.js draws it on screen, the SVG writer for print. */
export interface Figure {
  id: string;
  title: string;
  /** A sentence or two that lets the figure stand alone in a report. */
  caption: string;
  /** Several panels are small multiples, with one legend. */
  panels: Panel[];
}

export interface Panel {
  title?: string;
  x: FigureAxis;
  y: FigureAxis;
  series: Series[];
  guides?: Guide[];
}

export interface FigureAxis {
  /** With the unit. */
  label: string;
  scale?: "linear" | "log";
  min?: number;
  max?: number;
}

export interface Series {
  label: string;
  mark: "line" | "points" | "bars";
  /** The waveform's place in its scenario, which fixes colour, dash and marker; null is neutral ink. */
  waveformIndex: number | null;
  /** Tells apart curves of one waveform, such as its bound (0, the default) and its retrackers. */
  variant?: number;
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

/** A labelled straight line across the panel. */
export interface Guide {
  axis: "x" | "y";
  value: number;
  label: string;
}
