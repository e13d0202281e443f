import { symbol, symbolCircle, symbolCross, symbolDiamond, symbolSquare } from "d3-shape";
import { symbolStar, symbolTriangle, symbolWye } from "d3-shape";
import type { Look } from "./types.ts";

export interface Palette {
  surface: string;
  grid: string;
  frame: string;
  text: string;
  muted: string;
  /** After Okabe and Ito's colour-blind-safe set, shifted to stand out 3:1 against the surface. */
  waveforms: string[];
}

/** Also for print. */
export const LIGHT: Palette = {
  surface: "#ffffff",
  grid: "#e9ebef",
  frame: "#b9c0ca",
  text: "#1b222c",
  muted: "#566070",
  waveforms: ["#0068b0", "#d95f02", "#00936b", "#bf5f9b", "#b08500", "#3a9bd5", "#5a3d9c", "#7a4a21"],
};

export const DARK: Palette = {
  surface: "#1c2129",
  grid: "#2a313c",
  frame: "#4b5565",
  text: "#e6e9ee",
  muted: "#a0aab9",
  waveforms: ["#4da3e8", "#f58a3c", "#2fc49a", "#e495c4", "#ecd24e", "#a5dcf7", "#a78ef0", "#c49a6c"],
};

const DASHES = [
  [],
  [7, 4],
  [1.5, 3.5],
  [9, 3, 1.5, 3],
  [14, 5],
  [4, 3],
  [9, 3, 1.5, 3, 1.5, 3],
  [14, 3, 5, 3],
];

/** Areas are evened out by eye: the shapes differ in how large they look. */
const MARKERS = [
  { type: symbolCircle, area: 40 },
  { type: symbolSquare, area: 38 },
  { type: symbolTriangle, area: 36 },
  { type: symbolDiamond, area: 36 },
  { type: symbolCross, area: 40 },
  { type: symbolStar, area: 34 },
  { type: symbolWye, area: 38 },
];

const cycle = <Item>(items: Item[], index: number): Item => items[index % items.length];

export const waveformColour = (waveformIndex: number | null, palette: Palette = LIGHT): string =>
  waveformIndex === null ? palette.text : cycle(palette.waveforms, waveformIndex);

/** Colour never works alone: a dash or a marker repeats it for grey print. */
export function seriesStyle(look: Look, palette: Palette = LIGHT, markerScale = 1) {
  const { waveformIndex, variant = 0, marked = false } = look;
  const place = waveformIndex ?? 0;
  const { type, area } = cycle(MARKERS, marked ? place : place + variant);
  return {
    colour: waveformColour(waveformIndex, palette),
    width: variant === 0 ? 2 : 1.4,
    dash: cycle(DASHES, variant > 0 || (marked && look.variant === 0) ? variant : place),
    /** An SVG path about the origin. */
    marker: symbol(type, area * markerScale ** 2).digits(2)() ?? "",
    hollow: variant > 0,
  };
}

/** The colour that lies `share` of the way from one six-digit hex colour to another. */
export function mixColours(from: string, to: string, share: number): string {
  const channel = (at: number): string => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, "0");
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}
