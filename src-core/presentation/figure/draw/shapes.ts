/** What a canvas and an SVG can both draw, in pixels. Whatever is not a curve or an axis is made of these. */
import type { Palette } from "../style.ts";
import type { Scale } from "./scale.ts";

export type Shape = PathShape | TextShape;

export interface PathShape {
  /** SVG path data. */
  path: string;
  /** Moves the path's origin. */
  at?: [number, number];
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
  /** Only the part inside this path is drawn. */
  clip?: string;
}

/** One line of text, centred on `y`. */
export interface TextShape {
  text: string;
  x: number;
  y: number;
  size: number;
  fill: string;
  anchor?: "start" | "middle" | "end";
  bold?: boolean;
  /** Reads from bottom to top. */
  upright?: boolean;
  /** An outline in this colour keeps the text readable over curves. */
  halo?: string;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A panel's plotting area. */
export interface Plot {
  box: Box;
  x: Scale;
  y: Scale;
  palette: Palette;
}

export const FONT_SIZE = { small: 11, label: 12, title: 14 };

/** A pixel coordinate, short enough for a file. */
export const px = (value: number): number => Math.round(value * 100) / 100;

export const linePath = (x1: number, y1: number, x2: number, y2: number): string =>
  `M${px(x1)},${px(y1)}L${px(x2)},${px(y2)}`;

export const boxPath = ({ left, top, right, bottom }: Box): string =>
  `M${px(left)},${px(top)}H${px(right)}V${px(bottom)}H${px(left)}Z`;

/** Upright lines at `xs` from the box's top to its bottom, and level ones at `ys` from its left to its right. */
export const gridPath = (xs: number[], ys: number[], { left, top, right, bottom }: Box): string =>
  [...xs.map((x) => linePath(x, top, x, bottom)), ...ys.map((y) => linePath(left, y, right, y))].join("");

export const circlePath = (radius: number): string =>
  `M${radius},0A${radius},${radius} 0 1 1 ${-radius},0A${radius},${radius} 0 1 1 ${radius},0Z`;

export const contains = (box: Box, x: number, y: number): boolean =>
  x >= box.left - 0.5 && x <= box.right + 0.5 && y >= box.top - 0.5 && y <= box.bottom + 0.5;

/** One line of the name of an axis or a colour bar, centred on (x, y). */
export function axisName(text: string, x: number, y: number, palette: Palette): TextShape {
  return { text, x, y, size: FONT_SIZE.label, fill: palette.text, anchor: "middle" };
}
