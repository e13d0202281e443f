/** What a trade study shows, and what qualifies it. */
import { least } from "d3-array";
import { joined, name, quantity, say, type Message, type Warning } from "../../../presentation/message.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import { hasFlightUnknowns } from "../../compare/compute/variations.ts";
import { cm } from "../../compare/compute/verdict/phrases.ts";
import { requirementName } from "../../compare/names.ts";
import type { Plan } from "../compute/plan.ts";
import { INVALID_POINT, type TradePoint } from "../compute/types.ts";
import { isAt1Hz, lowest, lowestNoise, overRequiredTime, requiredCm } from "./measure.ts";
import { placeName, whereText } from "./names.ts";

/** With a requirement, the one that it is judged by. */
const boundCm = (point: TradePoint): number | null =>
  point.meetsRequirement === undefined
    ? lowest(point, (row) => row.rangeStdCm)
    : (point.inFlightRangeStdCm ?? null);

const inFlight = (plan: Plan): string | false =>
  requiredCm(plan) !== undefined && !hasFlightUnknowns(plan.base) && " in flight";

/** The point with the least of something. */
const leastBy = (points: TradePoint[], read: (point: TradePoint) => number | null): TradePoint | undefined =>
  least(
    points.filter((point) => read(point) !== null),
    read,
  );

/** The best point is apt to lie where the instrument cannot be built, or the model does not hold. */
function caution({ warnings }: TradePoint): string {
  if (warnings.some(({ code }) => code === "duty-cycle")) return ", where the instrument cannot be built";
  return warnings.length > 0 ? ", under a warning" : "";
}

function requirement(plan: Plan, points: TradePoint[]): Message | false {
  const limitCm = requiredCm(plan);
  if (limitCm === undefined) return false;
  const isMet = (point: TradePoint): boolean => point.meetsRequirement === true;
  const met = points.filter(isMet);
  if (met.length === 0)
    return say`The ${requirementName(plan.base)} is not met${inFlight(plan)} at any point.`;
  const warned = met.filter(({ warnings }) => warnings.length > 0).length;
  const doubt = warned > 0 && `, ${warned < met.length ? "in part" : "but"} under a warning`;
  const retrackers = (plan.base.retrackers ?? []).map((retracker) => {
    const meets = (point: TradePoint): boolean => (lowestNoise(point, retracker) ?? Infinity) <= limitCm;
    return say`; by ${retracker} ${points.some(meets) ? whereText(plan, points, meets) : "nowhere"}`;
  });
  return say`The ${requirementName(plan.base)} is met by the bound${inFlight(plan)} ${whereText(plan, points, isMet)}${doubt}${retrackers}.`;
}

function winners(plan: Plan, points: TradePoint[]): Message | false {
  const { waveforms } = plan.base;
  if (waveforms.length === 1) return false;
  const labels = distinctLabels(waveforms);
  const isTie = ({ winner, rows }: TradePoint): boolean =>
    winner === null && rows.filter(({ rangeStdCm }) => rangeStdCm !== null).length > 1;
  const parts = [
    ...waveforms.map(({ id }, i) => {
      const wins = ({ winner }: TradePoint): boolean => winner === id;
      return points.some(wins) && say`${name(labels[i])} wins ${whereText(plan, points, wins)}`;
    }),
    points.some(isTie) && say`it is a tie ${whereText(plan, points, isTie)}`,
  ];
  return parts.some(Boolean) && say`Among the waveforms, ${joined(parts, "; ")}.`;
}

/** `brief` leaves the winners to a figure that stands beside it. */
export function summaryOf(plan: Plan, measured: TradePoint[], brief = false): Message {
  const points = overRequiredTime(plan, measured);
  const best = leastBy(points, boundCm);
  if (!best) return "No point of this study has a bound.";
  const lowestCm = boundCm(best) ?? NaN;
  const isFlat = points.every((point) => (boundCm(point) ?? lowestCm) <= lowestCm * (1 + 1e-6));
  const bound = say`${cm(lowestCm)}${isAt1Hz(plan) && say` at ${quantity(1, "Hz")}`}`;
  return joined([
    requirement(plan, points),
    isFlat
      ? say`The best bound${inFlight(plan)} is ${bound} ${whereText(plan, points, (point) => boundCm(point) !== null)}.`
      : say`The lowest bound${inFlight(plan)} is ${bound}, with ${placeName(plan, best)}${caution(best)}.`,
    !brief && winners(plan, points),
  ]);
}

/** Each code once, with where it applies and its message at the first such point. Gaps come first. */
export function studyWarnings(plan: Plan, points: TradePoint[]): Warning[] {
  const firsts = new Map<string, [TradePoint, Message]>();
  for (const point of points)
    for (const { code, message } of point.warnings) if (!firsts.has(code)) firsts.set(code, [point, message]);
  return [...firsts]
    .sort(([a], [b]) => Number(b === INVALID_POINT) - Number(a === INVALID_POINT))
    .map(([code, [first, message]]) => {
      const applies = ({ warnings }: TradePoint): boolean =>
        warnings.some((warning) => warning.code === code);
      const lead = code === INVALID_POINT ? "There is no result" : "The following applies";
      const where =
        points.filter(applies).length === 1
          ? say`with ${placeName(plan, first)}`
          : say`${whereText(plan, points, applies)}, as with ${placeName(plan, first)}`;
      return { code, message: say`${lead} ${where}. ${message}` };
    });
}
