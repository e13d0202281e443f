/** The chosen columns as a curve. A waveform has no use for a gap, so any bad row is refused by its line. */
import { range, sum } from "d3-array";
import { InputError } from "../../text/input-error.ts";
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

/** A value for each row, as the table writes it. */
type Written = Record<keyof ComplexSample, Float64Array>;

const FEWEST_ROWS = 2;
/** A longer spectrum is averaged as it is read. Its halves are still four times as fine as what a project keeps. */
const MOST_SPECTRUM_SAMPLES = 32_768;

function orRefuse<Value>(value: Value | string): Value {
  if (typeof value === "string") throw new InputError(value);
  return value;
}

/** The rows' places by rising axis. Either direction is in order, and so is an FFT's: the upper half, then the lower. */
function ascendingOrder({ rows }: Table, x: Float64Array, column: Column): number[] {
  const places = range(x.length);
  const rises = sum(places, (i) => Number(i > 0 && x[i] > x[i - 1]));
  const direction = 2 * rises >= x.length - 1 ? 1 : -1;
  const breaks = places.filter((i) => i > 0 && direction * (x[i] - x[i - 1]) <= 0);
  const wraps = breaks.length === 1 && x[0] === 0 && direction * x[x.length - 1] < 0;
  if (breaks.length === 0) return direction > 0 ? places : places.reverse();
  if (wraps) return places.sort((a, b) => x[a] - x[b]);
  const [at] = breaks;
  const fault = x[at - 1] === x[at] ? "repeats that of" : "is out of order after";
  throw new InputError(
    `${cellLabel(rows[at], column)}: the value ${fault} ${column.line ? "value" : "line"} ${rows[at - 1].line}. ` +
      "Times or frequencies must rise, or fall, from row to row.",
  );
}

/** A marker for "no data" stands far out from the other values. In dB, a very low one is simply no power. */
function refuseFill(
  { rows }: Table,
  written: Written,
  part: "y" | "imaginary",
  column: Column,
  isDb: boolean,
): void {
  const values = written[part];
  const honest = values.reduce(
    (most, value, i) =>
      Math.max(most, looksLikeFill(value) ? 0 : Math.abs(value), part === "y" ? 0 : Math.abs(written.y[i])),
    0,
  );
  const at = values.findIndex((value) => honest > 0 && Math.abs(value) > 5 * honest && (!isDb || value > 0));
  if (at < 0) return;
  throw new InputError(
    `${cellLabel(rows[at], column)}: ${formatShort(values[at])} is a fill value, not a sample. ` +
      "Remove the row, or give its true value.",
  );
}

function refuseNegativePower({ rows }: Table, y: Float64Array, choices: WaveformChoices): void {
  const at = y.findIndex((value) => value < 0);
  if (at < 0 || choices.content !== "spectrum" || choices.values !== "linear") return;
  throw needs(
    "values",
    `${cellLabel(rows[at], choices.valueColumn)}: a power cannot be ${formatShort(y[at])}. ` +
      "If the values are in dB, say so.",
  );
}

function readRows(table: Table, choices: WaveformChoices): Written {
  const { content, axisColumn, valueColumn, pairedColumn, values, sampleRateMHz } = choices;
  const toStored = unitFactor(choices.axisUnit, STORED_UNIT[content]);
  const step =
    sampleRateMHz && (content === "chip" ? 1e3 / sampleRateMHz : sampleRateMHz / table.rows.length);
  const [x, y, imaginary] = range(3).map(() => new Float64Array(table.rows.length));
  table.rows.forEach((row, i) => {
    orRefuse(raggedProblem(table, row));
    const real = (column: Column): number => orRefuse(valueAt(table, row, column));
    x[i] = axisColumn ? toStored * real(axisColumn) : i * (step ?? toStored);
    const isNull = values === "dB" && /^[-−](?:inf|infinity|∞)$/i.test(row.cells[valueColumn.index] ?? "");
    [y[i], imaginary[i]] = pairedColumn
      ? [isNull ? -Infinity : real(valueColumn), real(pairedColumn)]
      : isNull
        ? [-Infinity, 0]
        : orRefuse(complexAt(table, row, valueColumn));
  });
  return { x, y, imaginary };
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
  const written = readRows(table, choices);
  const { x, y, imaginary } = written;
  const isPolar = pairedColumn !== null && choices.pairing !== "imaginary";
  const hasParts = !isPolar && imaginary.some((part) => part !== 0);
  if (hasParts && (values === "dB" || (content === "spectrum" && values === "linear"))) {
    throw needs(
      "values",
      `Real and imaginary parts are amplitudes: they cannot be ${values === "dB" ? "in dB" : "powers"}.`,
    );
  }
  refuseFill(table, written, "y", valueColumn, values === "dB");
  if (pairedColumn) refuseFill(table, written, "imaginary", pairedColumn, false);
  refuseNegativePower(table, y, choices);

  const sizes = values === "dB" ? y : y.map((real, i) => Math.hypot(real, hasParts ? imaginary[i] : 0));
  const peak = sizes.reduce((most, size) => Math.max(most, size), -Infinity);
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
  const order = axisColumn ? ascendingOrder(table, x, axisColumn) : range(x.length);
  if (content === "spectrum") {
    const sampleAt = (k: number): Sample => ({ x: x[order[k]], y: fromTable(sizes[order[k]]) });
    const powers = averagedDown(order.length, sampleAt, MOST_SPECTRUM_SAMPLES);
    return { samples: powers.map(({ x, y }) => ({ x, y, imaginary: 0 })), fromTable, toTable };
  }
  const samples = order.map((i) => {
    const [size, phase] = [fromTable(y[i]), radians * imaginary[i]];
    return isPolar
      ? { x: x[i], y: size * Math.cos(phase), imaginary: size * Math.sin(phase) }
      : { x: x[i], y: size, imaginary: hasParts ? imaginary[i] / peak : 0 };
  });
  return { samples, fromTable, toTable };
}

/** At most `most` samples, with the ends kept. Means keep the area, which every nth sample of a noisy table would not. */
export function averagedDown(count: number, sampleAt: (index: number) => Sample, most: number): Sample[] {
  if (count <= most) return range(count).map(sampleAt);
  const last = count - 1;
  const size = Math.ceil((last - 1) / (most - 2));
  const means = range(1, last, size).map((from) => {
    const group = range(from, Math.min(from + size, last)).map(sampleAt);
    return { x: sum(group, ({ x }) => x) / group.length, y: sum(group, ({ y }) => y) / group.length };
  });
  return [sampleAt(0), ...means, sampleAt(last)];
}
