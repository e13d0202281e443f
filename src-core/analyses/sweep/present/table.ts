import { joined, symbols } from "../../../presentation/message.ts";
import { tabulate, type ColumnOf, type Table } from "../../../presentation/table.ts";
import {
  formatAtLeast,
  formatFixed,
  formatShort,
  formatSignificant,
  NO_VALUE,
} from "../../../text/format.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import { hasFlightUnknowns } from "../../compare/compute/variations.ts";
import { VARIABLE_FIELDS } from "../compute/parameters.ts";
import type { Plan } from "../compute/plan.ts";
import type { TradePoint } from "../compute/types.ts";
import {
  hasWatts,
  isAt1Hz,
  leastPowerW,
  lowest,
  lowestNoise,
  overRequiredTime,
  requiredCm,
} from "./measure.ts";
import { fieldsName } from "./names.ts";

/** With more, only the best has a column. */
const MOST_WAVEFORMS = 3;

type Column = ColumnOf<TradePoint>;

const error = (heading: string, read: (point: TradePoint) => number | null | undefined): Column => ({
  heading,
  unit: "cm",
  cell: (point) => formatSignificant(read(point)),
});

function inputColumns({ varied }: Plan, points: TradePoint[]): Column[] {
  const followers = VARIABLE_FIELDS.filter(({ key }) => points.some(({ follows }) => key in follows));
  const snr: Column = { heading: "Echo SNR", unit: "dB", cell: ({ echoSnrDb }) => formatFixed(echoSnrDb, 1) };
  return [
    ...varied.map(({ id, name, limit }): Column => ({
      heading: symbols(name),
      unit: limit.unit,
      cell: ({ values }) => formatShort(values[id], 6),
    })),
    ...followers.map((field): Column => ({
      heading: field.name,
      unit: field.type === "number" ? field.unit : undefined,
      cell: ({ follows }) => formatShort(follows[field.key], field.type === "number" && field.whole ? 7 : 4),
    })),
    ...(varied.some(({ id }) => id === "echoSnrDb") ? [] : [snr]),
  ];
}

/** A row for each of these points. */
export function pointsTable(plan: Plan, points: TradePoint[], aside = ""): Table {
  const { waveforms, retrackers = [] } = plan.base;
  const labels = distinctLabels(waveforms);
  const isRequired = requiredCm(plan) !== undefined;
  const bounds =
    waveforms.length > MOST_WAVEFORMS
      ? [error("Best", (point) => lowest(point, (row) => row.rangeStdCm))]
      : labels.map((label, i) => error(label, ({ rows }) => rows.at(i)?.rangeStdCm));
  const orNone = (point: TradePoint, text: string): string => (point.rows.length > 0 ? text : NO_VALUE);
  const isFlown = isRequired && !hasFlightUnknowns(plan.base);
  return {
    title: `Results by ${fieldsName(plan)}`,
    caption: joined([
      `Bounds on the range error ${isAt1Hz(plan) ? "at 1 Hz" : "of one measurement"}.`,
      isFlown && "“In flight” is the best bound with wave height and backscatter unknown.",
      retrackers.length > 0 &&
        `A retracker’s column is its noise${waveforms.length > 1 ? " with the best waveform for it" : ""}.`,
      hasWatts(plan) && "“Needs” is the least peak power that meets the requirement.",
      aside,
    ]),
    ...tabulate<TradePoint>(overRequiredTime(plan, points), [
      ...inputColumns(plan, points),
      ...bounds,
      isFlown && error("In flight", (point) => point.inFlightRangeStdCm),
      ...retrackers.map((retracker) => error(retracker, (point) => lowestNoise(point, retracker))),
      hasWatts(plan) && {
        heading: "Needs",
        unit: "W",
        cell(point) {
          const powerW = leastPowerW(point);
          return powerW === null ? NO_VALUE : formatAtLeast(powerW);
        },
      },
      isRequired && { heading: "Met", cell: (point) => orNone(point, point.meetsRequirement ? "yes" : "no") },
      waveforms.length > 1 && {
        heading: "Winner",
        words: true,
        cell: (point) =>
          labels[waveforms.findIndex(({ id }) => id === point.winner)] ??
          (point.rows.filter(({ rangeStdCm }) => rangeStdCm !== null).length > 1 ? "tie" : NO_VALUE),
      },
      points.some(({ warnings }) => warnings.length > 0) && {
        heading: "Warnings",
        cell: ({ warnings }) => String(warnings.length || ""),
      },
    ]),
  };
}
