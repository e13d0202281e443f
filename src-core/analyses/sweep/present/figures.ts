import type { Figure } from "../../../presentation/figure/types.ts";
import { joined, say } from "../../../presentation/message.ts";
import { requirementName } from "../../compare/names.ts";
import type { Computed, FigureOptions } from "../../compare/present/figures/options.ts";
import type { Plan } from "../compute/plan.ts";
import type { DrawnPoint } from "../compute/types.ts";
import { accuracyCurves, powerCurves } from "./curves.ts";
import { heldInBrief, heldText } from "./held.ts";
import { accuracyMaps, powerMap } from "./maps.ts";
import { overRequiredTime } from "./measure.ts";
import { fieldsName, valueText } from "./names.ts";

/** "power" is for a scenario with a link budget and a requirement. */
export type TradeFigure = "accuracy" | "power";

export function tradeFigure(
  kind: TradeFigure,
  current: Computed,
  plan: Plan,
  points: DrawnPoint[],
  options: FigureOptions = {},
): Figure {
  const isPower = kind === "power";
  const drawn = {
    ...{ current, plan, points: overRequiredTime(plan, points) },
    options: isPower ? { ...options, quantity: "range" as const } : options,
  };
  // A field with one value leaves a curve along the other.
  const [field = plan.varied[0], second] = plan.varied.filter(({ values }) => values.length > 1);
  const fixed = plan.varied.find((other) => other !== field && other !== second);
  const { caption, ...drawing } = second
    ? (isPower ? powerMap : accuracyMaps)(drawn)
    : (isPower ? powerCurves : accuracyCurves)(drawn, field);
  return {
    ...drawing,
    id: `trade-${kind}`,
    title: isPower
      ? `Peak power needed against ${fieldsName(plan)}`
      : `Accuracy against ${fieldsName(plan)}${heldInBrief(plan)}`,
    caption: joined([
      isPower &&
        say`The ${second && plan.base.waveforms.length > 1 && "least "}peak power at which the bound in flight gives the ${requirementName(plan.base)}.`,
      fixed && say`${fixed.name}: ${valueText(fixed, fixed.values[0])}.`,
      heldText(plan),
      caption,
    ]),
  };
}
