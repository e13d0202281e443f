import { ticks as evenTicks } from "d3-array";
import type { FigureAxis, Panel } from "../types.ts";
import { type Range, scaleOf } from "./scale.ts";
import { FONT_SIZE } from "./shapes.ts";
import { textWidth } from "./text.ts";
import { isEmpty } from "./visible.ts";

/** A tick with an empty label only gets its grid line. */
export interface Tick {
  value: number;
  label: string;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Which multiples of a power of ten get a label, from the densest choice to the sparsest. */
const LOG_MULTIPLES = [[1, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]];

function tickLabel(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 1e7))
    return String(Number(value.toPrecision(12))).replace("-", "−");
  const [digits, exponent] = Number(value.toPrecision(12)).toExponential().split("e");
  const power = String(Number(exponent))
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `${digits === "1" ? "" : `${digits.replace("-", "−")}×`}10${power}`;
}

function multiplesIn([low, high]: Range, multiples: number[], decadeStep = 1): number[] {
  const values: number[] = [];
  const first = Math.floor(Math.log10(low) / decadeStep) * decadeStep;
  for (let decade = first; decade <= Math.log10(high) + 1e-9; decade += decadeStep) {
    values.push(...multiples.map((multiple) => Number(`${multiple}e${decade}`)));
  }
  return values.filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
}

/** Sets of ticks, from the densest to the sparsest. */
function choices({ scale, whole }: FigureAxis, [low, high]: Range, most: number): number[][] {
  if (scale === "log" && high > 3 * low) {
    return [
      ...LOG_MULTIPLES.map((multiples) => multiplesIn([low, high], multiples)),
      ...[2, 3, 5, 10, 50].map((step) => multiplesIn([low, high], [1], step)),
    ];
  }
  const even = Array.from({ length: most }, (_, fewer) => evenTicks(low, high, most - fewer));
  // One tick gives no scale, so every other tick of a finer set comes before that: −400, 0 and 400.
  const fine = evenTicks(low, high, 2 * most);
  const thinned = fine.filter((value) => Math.round(value / (fine[1] - fine[0])) % 2 === 0);
  const sets = [
    ...even.filter(({ length }) => length > 1),
    thinned,
    ...even.filter(({ length }) => length < 2),
  ];
  return whole ? sets.map((values) => values.filter(Number.isInteger)) : sets;
}

/** A root axis has room for ever finer steps towards zero, so its ticks are taken one by one, the roundest first. */
function rootTicks([low, high]: Range, clear: (values: number[]) => boolean): number[] {
  const within: Range = [Math.max(low, high / 200), high];
  const candidates = [
    ...(low === 0 ? [0] : []),
    ...[1, 5, 2, 1.5, 3].flatMap((multiple) => multiplesIn(within, [multiple]).reverse()),
  ];
  return candidates.reduce<number[]>((taken, value) => {
    const more = [...taken, value].sort((a, b) => a - b);
    return clear(more) ? more : taken;
  }, []);
}

/** One tick gives no scale, so a short axis takes round values near its ends, with zero between them if it fits. */
function outerTicks([low, high]: Range): number[][] {
  const values = evenTicks(low, high, 5);
  const ends = values.filter((_, i) => i === 0 || i === values.length - 1);
  return [values.filter((value) => value === 0 || ends.includes(value)), ends];
}

/** Round values whose labels keep clear of each other on an axis of this length. */
export function axisTicks(axis: FigureAxis, range: Range, side: "x" | "y", lengthPx: number): Tick[] {
  const { pixel } = scaleOf(axis, range, 0, lengthPx);
  const room = (value: number): number =>
    side === "x" ? textWidth(tickLabel(value), FONT_SIZE.small) + 14 : 1.7 * FONT_SIZE.small;
  const clear = (values: number[]): boolean =>
    values
      .slice(1)
      .every((value, i) => pixel(value) - pixel(values[i]) >= (room(value) + room(values[i])) / 2);
  const most = Math.max(2, Math.min(10, Math.round(lengthPx / (side === "x" ? 46 : 36))));
  const isStretched = axis.scale === "sqrt" && range[1] > 8 * range[0];
  const sets = isStretched
    ? [rootTicks(range, clear)]
    : choices(axis, range, most).filter((values) => values.length > 0);
  const roundest = sets.find((values) => values.length <= 14 && clear(values)) ?? sets.at(-1) ?? [];
  const labelled = roundest.length > 1 || axis.whole ? roundest : (outerTicks(range).find(clear) ?? roundest);

  const decadePx = axis.scale === "log" ? lengthPx / Math.log10(range[1] / range[0]) : 0;
  const minor =
    decadePx >= 70 && range[1] > 3 * range[0] ? multiplesIn(range, [1, 2, 3, 4, 5, 6, 7, 8, 9]) : [];
  return [...new Set([...labelled, ...minor])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: labelled.includes(value) && !axis.unlettered ? tickLabel(value) : "" }));
}

/** A panel without values has no y ticks. */
export const panelTicks = (panel: Panel, side: "x" | "y", range: Range, lengthPx: number): Tick[] =>
  side === "y" && isEmpty(panel) ? [] : axisTicks(panel[side], range, side, lengthPx);
