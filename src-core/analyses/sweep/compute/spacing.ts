/** A field's values from two ends and a count, as the window asks for them. */
import { evenlySpaced, extent } from "../../../numerics/lists.ts";
import type { Axis, Scenario, TradeStudy } from "../../../scenario/types.ts";
import type { Parameter } from "./parameters.ts";

/** A range that spans this ratio or more is taken in equal factors. */
const LOG_RATIO = 20;

export function isWide({ limit }: Parameter, values: number[]): boolean {
  const [lowest, highest] = extent(values);
  return limit.unit !== "dB" && lowest > 0 && highest >= LOG_RATIO * lowest;
}

/** A field of whole numbers takes each once, so there may be fewer than `count`. */
export function spaced(parameter: Parameter, from: number, to: number, count: number): Axis {
  if (from === to) return [from];
  const [wide, { whole }] = [isWide(parameter, [from, to]), parameter.limit];
  if (!wide && !whole) return { from, to, step: Number(((to - from) / (count - 1)).toPrecision(14)) };
  const even = wide
    ? evenlySpaced(Math.log(from), Math.log(to), count - 1).map(Math.exp)
    : evenlySpaced(from, to, count - 1);
  const inner = even.slice(1, -1).map((value) => (whole ? Math.round(value) : Number(value.toPrecision(6))));
  return [...new Set([from, ...inner, to])];
}

/** By the number of fields. A point of correlated pulses takes seconds. */
const COUNTS = { independent: [21, 13], correlated: [7, 4] };

export const usualCount = ({ instrument }: Scenario, fields: number): number =>
  COUNTS[instrument.correlatedPulses ? "correlated" : "independent"][fields - 1];

/** Over its usual range. */
export function usualValues(parameter: Parameter, count: number): TradeStudy["vary"][number] {
  const [from, to] = parameter.span ?? [parameter.limit.min, parameter.limit.max];
  return { field: parameter.id, values: spaced(parameter, from, to, count) };
}
