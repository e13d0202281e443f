/** What a column's numbers show of it, whatever its name. */
import { max, median, pairs } from "d3-array";
import { complexIn } from "../../text/tables/complex.ts";
import { type Column, complexAt, type Table } from "../../text/tables/table.ts";

/** Without the cells that hold no number. */
interface Parts {
  real: number[];
  /** It ends with the last that is not 0, and may have gaps. */
  imaginary: number[];
  isWrittenComplex: boolean;
}

/** Every guess asks again, and a long chirp has some 100,000 rows. */
const known = new WeakMap<Column, Parts>();

function partsOf(table: Table, column: Column): Parts {
  const parts = known.get(column) ?? { real: [], imaginary: [], isWrittenComplex: false };
  if (known.has(column)) return parts;
  for (const row of table.rows) {
    const value = complexAt(table, row, column);
    if (typeof value === "string") continue;
    if (value[1] !== 0) parts.imaginary[parts.real.length] = value[1];
    parts.real.push(value[0]);
    parts.isWrittenComplex ||= complexIn(row.cells[column.index]) !== null;
  }
  known.set(column, parts);
  return parts;
}

/** The real parts. The list is shared, so it must not be changed. */
export const numbersIn = (table: Table, column: Column): number[] => partsOf(table, column).real;

export const largestOf = (values: number[]): number => max(values, Math.abs) ?? 0;

export const stepsOf = (values: number[]): number[] => pairs(values, (a, b) => b - a);

const shareOf = (values: number[], test: (value: number) => boolean): number =>
  values.filter(test).length / values.length;

export const isWrittenComplex = (table: Table, column: Column): boolean =>
  partsOf(table, column).isWrittenComplex;

export const hasImaginaryPart = (table: Table, column: Column): boolean =>
  partsOf(table, column).imaginary.length > 0;

/** Rising or falling like an axis. A few faults are allowed, so that they can be refused by their line. */
export function isOrdered(values: number[]): boolean {
  const steps = stepsOf(values);
  const most = Math.max(steps.filter((step) => step > 0).length, steps.filter((step) => step < 0).length);
  return most > steps.length / 2 && most >= Math.min(0.9 * steps.length, steps.length - 1);
}

export function hasEqualSteps(values: number[]): boolean {
  const steps = stepsOf(values);
  const usual = median(steps) ?? 0;
  return shareOf(steps, (step) => Math.abs(step / usual - 1) < 0.05) >= 0.8;
}

export const countsRows = (values: number[]): boolean =>
  values.length > 2 && values.every((value, i) => value === i + (values[0] === 1 ? 1 : 0));

/** Levels in dB are mostly negative and reach far down, which neither a power nor a usual chip does. */
export const looksLikeDb = (values: number[]): boolean =>
  values.some((value) => value < -10) && shareOf(values, (value) => value < 0) > 0.7;

/** The modulus over its peak, from the first sample that is not 0 to the last. */
export function envelopeOf(table: Table, column: Column, imaginary: Column | null): number[] {
  const others = imaginary ? numbersIn(table, imaginary) : [];
  const own = partsOf(table, column);
  const sizes = own.real.map((real, i) => Math.hypot(real, others[i] ?? own.imaginary[i] ?? 0));
  const peak = largestOf(sizes);
  return sizes
    .slice(
      sizes.findIndex((size) => size > 0),
      sizes.findLastIndex((size) => size > 0) + 1,
    )
    .map((size) => size / peak);
}

/** Nearly all of it stands above this share of its peak. */
export const staysAbove = (envelope: number[], level: number): boolean =>
  shareOf(envelope, (size) => size > level) >= 0.85;

/** Two columns that swing about 0 with a steady modulus can hardly be anything but I and Q. */
export function turnTogether(table: Table, real: Column, imaginary: Column): boolean {
  const swings = (column: Column): boolean =>
    [1, -1].every((sign) => shareOf(numbersIn(table, column), (value) => sign * value > 0) > 0.1);
  return swings(real) && swings(imaginary) && staysAbove(envelopeOf(table, real, imaginary), 0.8);
}
