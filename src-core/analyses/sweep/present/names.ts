import { list, quantity, say, type Message } from "../../../presentation/message.ts";
import { formatCount, formatList, formatShort, uncapitalised } from "../../../text/format.ts";
import type { Parameter } from "../compute/parameters.ts";
import type { Plan } from "../compute/plan.ts";
import type { TradePoint } from "../compute/types.ts";

export const inSentence = ({ name }: Parameter): string => uncapitalised(name);

export const axisLabel = ({ name, limit }: Parameter): string =>
  limit.unit ? `${name} (${limit.unit})` : name;

export const valueText = ({ limit }: Parameter, value: number): Message =>
  quantity(formatShort(value, 4), limit.unit ?? "");

/** "altitude and beamwidth". */
export const fieldsName = ({ varied }: Plan): string => formatList(varied.map(inSentence));

/** "altitude 800 km and beamwidth 0.6°". */
export const placeName = ({ varied }: Plan, { values }: TradePoint): Message =>
  list(varied.map((field) => say`${inSentence(field)} ${valueText(field, values[field.id])}`));

const MOST_STRETCHES = 3;

/** "from 500 km to 800 km" along one field; "at 12 of 400 points" on a map, or where they are scattered. */
export function whereText(plan: Plan, points: TradePoint[], holds: (point: TradePoint) => boolean): Message {
  const count = points.filter(holds).length;
  if (count === points.length) return "at every point";
  const [field] = plan.varied;
  const stretches: number[][] = [];
  const ordered = points.toSorted((a, b) => a.values[field.id] - b.values[field.id]);
  ordered.forEach((point, i) => {
    if (!holds(point)) return;
    if (i === 0 || !holds(ordered[i - 1])) stretches.push([]);
    stretches[stretches.length - 1].push(point.values[field.id]);
  });
  if (plan.varied.length > 1 || stretches.length > MOST_STRETCHES)
    return `at ${formatCount(count)} of ${formatCount(points.length)} points`;
  return list(
    stretches.map(([first, ...rest]) =>
      rest.length === 0
        ? say`at ${valueText(field, first)}`
        : say`from ${formatShort(first, 4)} to ${valueText(field, rest[rest.length - 1])}`,
    ),
  );
}
