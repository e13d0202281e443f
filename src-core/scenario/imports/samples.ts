/** The two chosen columns as a curve. A waveform has no use for a gap, so any bad row is refused by its line. */
import { InputError } from "../../text/input-error.ts";
import { unitFactor } from "../../text/tables/header-unit.ts";
import { looksLikeFill } from "../../text/tables/numbers.ts";
import {
  type Column,
  columnLabel,
  raggedProblem,
  type Row,
  type Table,
  valueAt,
} from "../../text/tables/table.ts";
import { formatShort } from "../../text/format.ts";
import { STORED_UNIT, type WaveformChoices } from "./choices.ts";

/** `x` is in ns or MHz; `y` is linear. */
export interface Sample {
  x: number;
  y: number;
}

type LineSample = Sample & { line: number };

const FEWEST_ROWS = 2;

function numberAt(table: Table, row: Row, column: Column): number {
  const value = raggedProblem(table, row) ?? valueAt(table, row, column);
  if (typeof value === "string") throw new InputError(value);
  return value;
}

/** Either direction is in order, and so is an FFT's: the upper half, then the lower. */
function inAscendingOrder(samples: LineSample[], column: Column | null): LineSample[] {
  const rises = samples.filter(({ x }, i) => i > 0 && x > samples[i - 1].x).length;
  const direction = 2 * rises >= samples.length - 1 ? 1 : -1;
  const breaks = samples.flatMap(({ x }, i) => (i > 0 && direction * (x - samples[i - 1].x) <= 0 ? [i] : []));
  const last = samples[samples.length - 1];
  const wraps = breaks.length === 1 && samples[0].x === 0 && direction * last.x < 0;
  if (breaks.length === 0 || wraps) return samples.toSorted((a, b) => a.x - b.x);
  const [before, at] = [samples[breaks[0] - 1], samples[breaks[0]]];
  const fault = before.x === at.x ? "repeats that of" : "is out of order after";
  throw new InputError(
    `Line ${at.line}, ${column ? columnLabel(column) : "its row"}: the value ${fault} line ${before.line}. ` +
      "Times or frequencies must rise, or fall, from row to row.",
  );
}

/** A marker for "no data" stands far out from the other values. In dB, a very low one is simply no power. */
function refuseFill(samples: LineSample[], { valueColumn, values }: WaveformChoices): void {
  const honest = samples.reduce((most, { y }) => (looksLikeFill(y) ? most : Math.max(most, Math.abs(y))), 0);
  const fill = samples.find(({ y }) => honest > 0 && Math.abs(y) > 5 * honest && (values !== "dB" || y > 0));
  if (!fill) return;
  throw new InputError(
    `Line ${fill.line}, ${columnLabel(valueColumn)}: ${formatShort(fill.y)} is a fill value, not a sample. ` +
      "Remove the row, or give its true value.",
  );
}

function refuseNegativePower(samples: LineSample[], { valueColumn, values, content }: WaveformChoices): void {
  const negative = samples.find(({ y }) => y < 0);
  if (!negative || content !== "spectrum" || values !== "linear") return;
  throw new InputError(
    `Line ${negative.line}, ${columnLabel(valueColumn)}: a power cannot be ${formatShort(negative.y)}. ` +
      "If the values are in dB, say so.",
  );
}

/** Ascending, and scaled to a peak of 1. */
export function readSamples(table: Table, choices: WaveformChoices): Sample[] {
  const { content, axisColumn, valueColumn, values } = choices;
  if (axisColumn?.index === valueColumn.index)
    throw new InputError("The axis and the values need a column each.");
  if (table.rows.length < FEWEST_ROWS) {
    throw new InputError(
      "The table has one row of numbers. A waveform needs one row for each of its samples.",
    );
  }
  const toStored = unitFactor(choices.axisUnit, STORED_UNIT[content]);
  const samples = table.rows.map((row, index) => {
    const isNull = values === "dB" && /^[-−](?:inf|infinity|∞)$/i.test(row.cells[valueColumn.index] ?? "");
    const x = toStored * (axisColumn ? numberAt(table, row, axisColumn) : index);
    return { line: row.line, x, y: isNull ? -Infinity : numberAt(table, row, valueColumn) };
  });
  refuseFill(samples, choices);
  refuseNegativePower(samples, choices);

  const peak = samples.reduce((most, { y }) => Math.max(most, values === "dB" ? y : Math.abs(y)), -Infinity);
  if (peak === (values === "dB" ? -Infinity : 0)) {
    throw new InputError(`Every value in ${columnLabel(valueColumn)} is 0, so the waveform has no energy.`);
  }
  const linear = (y: number): number => {
    if (values === "dB") return 10 ** ((y - peak) / (content === "chip" ? 20 : 10));
    return values === "magnitude" && content === "spectrum" ? (y / peak) ** 2 : y / peak;
  };
  return inAscendingOrder(samples, axisColumn).map(({ x, y }) => ({ x, y: linear(y) }));
}
