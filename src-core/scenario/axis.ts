import type { Axis } from "../fields/field.ts";
import { formatCount, formatGiven } from "../text/format.ts";

/** Steps such as 0.1 are not exact in binary, so `to` counts as reached within this share of a step. */
const STEP_SLACK = 1e-9;

/** How many values an axis has, without making them. */
export function axisLength(axis: Axis): number {
  if (Array.isArray(axis)) return axis.length;
  return Math.floor((axis.to - axis.from) / axis.step + STEP_SLACK) + 1;
}

export function axisValue(axis: Axis, index: number): number {
  if (Array.isArray(axis)) return axis[index];
  const value = axis.from + index * axis.step;
  // Rounding turns 0.30000000000000004 back into what the user meant.
  return Math.abs(value) < STEP_SLACK * Math.abs(axis.step) ? 0 : Number(value.toPrecision(12));
}

export function axisValues(axis: Axis): number[] {
  return Array.from({ length: axisLength(axis) }, (_, index) => axisValue(axis, index));
}

export function axisMiddle(axis: Axis): number {
  return axisValue(axis, Math.floor(axisLength(axis) / 2));
}

/** The lowest and the highest value. */
export function axisEnds(axis: Axis): [number, number] {
  const values = Array.isArray(axis) ? axis : [axis.from, axisValue(axis, axisLength(axis) - 1)];
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

const MOST_LISTED = 8;

/** "0 to 4 m, step 0.5", with every value multiplied by `scale`. */
export function axisText(axis: Axis, unit: string, scale = 1): string {
  const text = (value: number): string => formatGiven(scale * value);
  const length = axisLength(axis);
  if (!Array.isArray(axis))
    return `${text(axis.from)} to ${text(axisValue(axis, length - 1))} ${unit}, step ${text(axis.step)}`;
  if (length <= MOST_LISTED) return `${axis.map(text).join(", ")} ${unit}`;
  return `${formatCount(length)} from ${axisEnds(axis).map(text).join(" to ")} ${unit}`;
}
