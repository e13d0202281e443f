/** The chosen columns as a curve. A waveform has no use for a gap, so any bad row is refused by its line. */
import { InputError } from "../../text/input-error.ts";
import type { Complex } from "../../text/tables/complex.ts";
import { unitFactor } from "../../text/tables/header-unit.ts";
import { looksLikeFill } from "../../text/tables/numbers.ts";
import {
  cellLabel,
  type Column,
  columnLabel,
  complexAt,
  raggedProblem,
  type Table,
  valueAt,
} from "../../text/tables/table.ts";
import { formatShort } from "../../text/format.ts";
import { needs, STORED_UNIT, type WaveformChoices } from "./choices.ts";

/** `x` is in ns or MHz; `y` is linear. */
export interface Sample {
  x: number;
  y: number;
}

/** `y` is the real part. */
export type ComplexSample = Sample & { imaginary: number };

export interface Curve {
  /** Ascending, and scaled to a peak of 1. A spectrum's are powers, with no imaginary part. */
  samples: ComplexSample[];
  /** From a value as the table writes it to `y`, and back. */
  fromTable: (value: number) => number;
  toTable: (y: number) => number;
}

type LineSample = ComplexSample & { line: number };

const FEWEST_ROWS = 2;

function orRefuse<Value>(value: Value | string): Value {
  if (typeof value === "string") throw new InputError(value);
  return value;
}

/** Either direction is in order, and so is an FFT's: the upper half, then the lower. */
function inAscendingOrder(samples: LineSample[], column: Column): LineSample[] {
  const rises = samples.filter(({ x }, i) => i > 0 && x > samples[i - 1].x).length;
  const direction = 2 * rises >= samples.length - 1 ? 1 : -1;
  const breaks = samples.flatMap(({ x }, i) => (i > 0 && direction * (x - samples[i - 1].x) <= 0 ? [i] : []));
  const last = samples[samples.length - 1];
  const wraps = breaks.length === 1 && samples[0].x === 0 && direction * last.x < 0;
  if (breaks.length === 0 || wraps) return samples.toSorted((a, b) => a.x - b.x);
  const [before, at] = [samples[breaks[0] - 1], samples[breaks[0]]];
  const fault = before.x === at.x ? "repeats that of" : "is out of order after";
  throw new InputError(
    `${cellLabel(at, column)}: the value ${fault} ${column.line ? "value" : "line"} ${before.line}. ` +
      "Times or frequencies must rise, or fall, from row to row.",
  );
}

/** A marker for "no data" stands far out from the other values. In dB, a very low one is simply no power. */
function refuseFill(samples: LineSample[], part: "y" | "imaginary", column: Column, isDb: boolean): void {
  const honest = samples.reduce(
    (most, { [part]: value, y }) =>
      Math.max(most, looksLikeFill(value) ? 0 : Math.abs(value), part === "y" ? 0 : Math.abs(y)),
    0,
  );
  const fill = samples.find(
    ({ [part]: value }) => honest > 0 && Math.abs(value) > 5 * honest && (!isDb || value > 0),
  );
  if (!fill) return;
  throw new InputError(
    `${cellLabel(fill, column)}: ${formatShort(fill[part])} is a fill value, not a sample. ` +
      "Remove the row, or give its true value.",
  );
}

function refuseNegativePower(samples: LineSample[], { valueColumn, values, content }: WaveformChoices): void {
  const negative = samples.find(({ y }) => y < 0);
  if (!negative || content !== "spectrum" || values !== "linear") return;
  throw needs(
    "values",
    `${cellLabel(negative, valueColumn)}: a power cannot be ${formatShort(negative.y)}. ` +
      "If the values are in dB, say so.",
  );
}

function readRows(table: Table, choices: WaveformChoices): LineSample[] {
  const { content, axisColumn, valueColumn, pairedColumn, values, sampleRateMHz } = choices;
  const toStored = unitFactor(choices.axisUnit, STORED_UNIT[content]);
  const step =
    sampleRateMHz && (content === "chip" ? 1e3 / sampleRateMHz : sampleRateMHz / table.rows.length);
  return table.rows.map((row, index) => {
    orRefuse(raggedProblem(table, row));
    const real = (column: Column): number => orRefuse(valueAt(table, row, column));
    const x = axisColumn ? toStored * real(axisColumn) : index * (step ?? toStored);
    const isNull = values === "dB" && /^[-−](?:inf|infinity|∞)$/i.test(row.cells[valueColumn.index] ?? "");
    const [y, imaginary]: Complex = pairedColumn
      ? [isNull ? -Infinity : real(valueColumn), real(pairedColumn)]
      : isNull
        ? [-Infinity, 0]
        : orRefuse(complexAt(table, row, valueColumn));
    return { line: row.line, x, y, imaginary };
  });
}

export function readCurve(table: Table, choices: WaveformChoices): Curve {
  const { content, axisColumn, valueColumn, pairedColumn, values } = choices;
  const used = [axisColumn, valueColumn, pairedColumn].flatMap((column) => column?.index ?? []);
  if (new Set(used).size < used.length) throw new InputError("The axis and the values need a column each.");
  if (table.rows.length < FEWEST_ROWS) {
    throw new InputError(
      "The table has one row of numbers. A waveform needs one row for each of its samples.",
    );
  }
  const rows = readRows(table, choices);
  const isPolar = pairedColumn !== null && choices.pairing !== "imaginary";
  const hasParts = !isPolar && rows.some(({ imaginary }) => imaginary !== 0);
  if (hasParts && (values === "dB" || (content === "spectrum" && values === "linear"))) {
    throw needs(
      "values",
      `Real and imaginary parts are amplitudes: they cannot be ${values === "dB" ? "in dB" : "powers"}.`,
    );
  }
  refuseFill(rows, "y", valueColumn, values === "dB");
  if (pairedColumn) refuseFill(rows, "imaginary", pairedColumn, false);
  refuseNegativePower(rows, choices);

  const sizeOf = ({ y, imaginary }: LineSample): number =>
    values === "dB" ? y : Math.hypot(y, hasParts ? imaginary : 0);
  const peak = rows.reduce((most, row) => Math.max(most, sizeOf(row)), -Infinity);
  if (peak === (values === "dB" ? -Infinity : 0)) {
    throw new InputError(`Every value in ${columnLabel(valueColumn)} is 0, so the waveform has no energy.`);
  }
  const decade = content === "chip" ? 20 : 10;
  const exponent = values === "magnitude" && content === "spectrum" ? 2 : 1;
  const fromTable = (value: number): number =>
    values === "dB" ? 10 ** ((value - peak) / decade) : (value / peak) ** exponent;
  const toTable = (y: number): number =>
    values === "dB" ? peak + decade * Math.log10(y) : peak * y ** (1 / exponent);
  const radians = choices.pairing === "deg" ? Math.PI / 180 : 1;
  const samples = (axisColumn ? inAscendingOrder(rows, axisColumn) : rows).map((row) => {
    if (content === "spectrum") return { x: row.x, y: fromTable(sizeOf(row)), imaginary: 0 };
    const [y, phase] = [fromTable(row.y), radians * row.imaginary];
    return isPolar
      ? { x: row.x, y: y * Math.cos(phase), imaginary: y * Math.sin(phase) }
      : { x: row.x, y, imaginary: hasParts ? row.imaginary / peak : 0 };
  });
  return { samples, fromTable, toTable };
}
