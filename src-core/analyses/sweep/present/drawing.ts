/** What the curves and the maps of a trade study share. */
import { ascending } from "../../../numerics/lists.ts";
import type { Figure, FigureAxis } from "../../../presentation/figure/types.ts";
import { formatShort } from "../../../text/format.ts";
import { accuracyAxis } from "../../compare/present/figures/accuracy.ts";
import type { Computed, FigureOptions } from "../../compare/present/figures/options.ts";
import type { Plan, Varied } from "../compute/plan.ts";
import { isWide } from "../compute/spacing.ts";
import type { DrawnPoint } from "../compute/types.ts";
import { isAt1Hz, requiredCm } from "./measure.ts";
import { axisLabel } from "./names.ts";

export interface Drawn {
  current: Computed;
  plan: Plan;
  /** Over the time that the requirement is stated for. */
  points: DrawnPoint[];
  options: FigureOptions;
}

export type Drawing = Pick<Figure, "panels" | "legend"> & { caption?: string };

export const POWER_LABEL = "Peak power needed (W)";

export const isOfRange = ({ options: { quantity = "range" } }: Drawn): boolean => quantity === "range";

export function fieldAxis(field: Varied): FigureAxis {
  const steps = ascending(field.values).map((value, i, all) => value - all[i - 1]);
  // Equal steps stay equal on the axis, however wide their range.
  const isEven = steps.length < 3 || steps[steps.length - 1] < 2 * steps[1];
  return {
    label: axisLabel(field),
    scale: !isEven && isWide(field, field.values) ? "log" : "linear",
    whole: field.limit.whole,
  };
}

export const errorAxis = (drawn: Drawn): FigureAxis =>
  isOfRange(drawn) && isAt1Hz(drawn.plan)
    ? { label: "Range error at 1 Hz, rms (cm)", scale: "log" }
    : accuracyAxis(drawn.options);

/** Where there is one, and the figure is of the range. */
export function requirementOf(drawn: Drawn): { value: number; label: string } | undefined {
  const value = requiredCm(drawn.plan);
  return value !== undefined && isOfRange(drawn)
    ? { value, label: `Required: ${formatShort(value, 3)} cm` }
    : undefined;
}
