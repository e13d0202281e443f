import type { Axis } from "../../src-core/scenario/types.ts";
import { axisEnds } from "../../src-core/scenario/axis.ts";
import { formatShort } from "../../src-core/text/format.ts";
import { parseNumberList, type Parsed } from "../../src-core/text/number.ts";
import { rangeProblem } from "../controls/number-entry.ts";
import type { Scale } from "./scales.ts";

export type Range = Exclude<Axis, number[]>;

/** A range between the ends of a list, with as many values. */
export function asRange(list: number[]): Range {
  const [from, to] = axisEnds(list);
  return { from, to, step: list.length > 1 ? Number(((to - from) / (list.length - 1)).toPrecision(13)) : 1 };
}

/** The project's own message would speak of σz or q0, whatever the user sees. */
export function directionProblem({ from, to, step }: Range, scale: Scale): string | undefined {
  if (step !== 0 && (to - from) / step >= 0) return undefined;
  const [start, end] = [from, to].map((value) => formatShort(scale.show(value)));
  return `Steps of ${formatShort(step * scale.stretch, 6)} do not lead from ${start} to ${end} ${scale.unit}.`;
}

export const listText = (list: number[], scale: Scale): string =>
  list.map((value) => formatShort(scale.show(value))).join("; ");

/** What is shown is rounded, so an item that the user left alone keeps the exact value that it has in `old`. */
export function readList(text: string, scale: Scale, old: number[]): Parsed<number[]> {
  const parsed = parseNumberList(text, scale.unit);
  if (parsed.problem !== undefined) return parsed;
  const exact = new Map(old.map((value) => [scale.show(value), value]));
  const seen = new Set<number>();
  for (const value of parsed.value) {
    const problem = seen.has(value) ? "It is listed twice." : rangeProblem(value, scale);
    if (problem) return { problem: `${formatShort(value)} is not allowed. ${problem}` };
    seen.add(value);
  }
  return { value: parsed.value.map((value) => exact.get(value) ?? scale.store(value)) };
}

/** "SWH 0 to 16 m". */
export function spanText(axis: Axis, scale: Scale): string {
  const [low, high] = axisEnds(axis).map((value) => formatShort(scale.show(value), 4));
  return `${scale.symbol} ${low === high ? low : `${low} to ${high}`} ${scale.unit}`;
}
