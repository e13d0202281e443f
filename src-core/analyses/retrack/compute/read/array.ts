/** Echoes in a variable of NetCDF, MATLAB or NumPy, read a block at a time. */
import { range } from "d3-array";
import { isDelayDoppler } from "../../../../text/arrays/products.ts";
import {
  type ArrayFile,
  describeVariable,
  listVariables,
  packingOf,
  sizeOf,
  textIn,
  type Variable,
} from "../../../../text/arrays/variable.ts";
import { InputError } from "../../../../text/input-error.ts";
import { mapTrack } from "../columns.ts";
import type { RetrackPlan } from "../plan.ts";
import { STATUS_LIST } from "../status.ts";
import { gateColumnNotes, gateColumnsOf, wrongGateCount } from "./gate-columns.ts";
import { BY_COLUMN_NOTE, risingShare } from "./layout.ts";
import { recordsOf } from "./records.ts";
import { type Echoes, type EchoSource, numbered, sourceOfNumbers, type Span } from "./source.ts";
import { chooseEchoes } from "./variable.ts";

const [LEAST_BLOCK_VALUES, MOST_BLOCK_VALUES] = [2 ** 16, 2 ** 24];
const MOST_ECHOES = 10_000_000;
const INSPECTED = 50;

/** The echoes as the rows of a matrix, whichever way they are stored. */
interface Rows {
  count: number;
  width: number;
  /** Gives the stored number at a column of the row. */
  rowAt(echo: number): (column: number) => number;
}

/** The echoes run along `axis`. A third axis, the twenty of each second, is unrolled. */
function rowsAlong(variable: Variable, axis: 0 | 1): Rows {
  const { shape, chunk } = variable;
  if (shape.length === 1) {
    const values = variable.read(0, Math.min(shape[0], MOST_BLOCK_VALUES));
    return { count: 1, width: shape[0], rowAt: () => (column) => values[column] };
  }
  const width = axis === 0 ? shape[shape.length - 1] : shape[0];
  const each = shape.length === 3 ? shape[1] : 1;
  const together = chunk?.[axis] ?? 1;
  const wanted = Math.ceil(LEAST_BLOCK_VALUES / (each * width * together)) * together;
  const blockLength = Math.max(1, Math.min(wanted, Math.floor(MOST_BLOCK_VALUES / (each * width))));
  let block = { from: 0, to: 0, values: [] as ArrayLike<number> };
  return {
    count: shape[axis] * each,
    width,
    rowAt(echo) {
      const index = Math.floor(echo / each);
      if (index < block.from || index >= block.to) {
        const from = index - (index % blockLength);
        const to = Math.min(from + blockLength, shape[axis]);
        block = { from, to, values: variable.read(from, to, axis) };
      }
      const { from, to, values } = block;
      const [start, step] = axis === 0 ? [(echo - from * each) * width, 1] : [echo - from, to - from];
      return (column) => values[start + column * step];
    },
  };
}

const firstRows = (rows: Rows, count: number): number[][] =>
  range(Math.min(rows.count, count)).map((echo) => range(rows.width).map(rows.rowAt(echo)));

/** An axis as long as the window holds the gates if the numbers rise along it; else the author's rows are the echoes. */
function echoAxisOf(variable: Variable, plan: RetrackPlan): 0 | 1 {
  const { shape, isColumnMajor } = variable;
  if (shape.length !== 2) return 0;
  const [byRow, byColumn] = isColumnMajor ? ([1, 0] as const) : ([0, 1] as const);
  const fits = (axis: 0 | 1): boolean => shape[1 - axis] === plan.setup.window.samples;
  if (!fits(byColumn) || plan.firstColumn !== undefined) return byRow;
  const rising = (axis: 0 | 1): number =>
    fits(axis) ? risingShare(plan, firstRows(rowsAlong(variable, axis), INSPECTED)) : 0;
  return rising(byColumn) > Math.max(rising(byRow), 0.5) ? byColumn : byRow;
}

function refuseUnfit(variable: Variable): void {
  const name = describeVariable(variable);
  if (variable.isComplex)
    throw new InputError(`${name} is complex. An echo is the mean of |z|² over its pulses: save that.`);
  if (sizeOf(variable.shape) === 0) throw new InputError(`${name} holds no echoes.`);
  if (variable.shape.length < 1 || variable.shape.length > 3)
    throw new InputError(`${name} is not a matrix of echoes and gates.`);
}

export function arraySource(file: ArrayFile, plan: RetrackPlan): EchoSource {
  const { samples } = plan.setup.window;
  const { variable, others } = chooseEchoes(file, samples, plan.variable);
  refuseUnfit(variable);
  const axis = echoAxisOf(variable, plan);
  const rows = rowsAlong(variable, axis);
  if (rows.count > MOST_ECHOES)
    throw new InputError(
      `${describeVariable(variable)} has more than the ten million echoes that can be read.`,
    );
  const alternatives = others.length > 0 ? [`The file also has ${listVariables(others)}.`] : [];
  // An agency's variable has nothing but gates, whereas a user's matrix may have any columns.
  if (file.format === "NetCDF" && rows.width !== samples && plan.firstColumn === undefined) {
    throw wrongGateCount(
      rows.width,
      samples,
      [`Set its number of samples to match ${describeVariable(variable)}.`, ...alternatives].join(" "),
    );
  }
  const columnAt = (column: number): number[] =>
    range(Math.min(rows.count, INSPECTED)).map((echo) => rows.rowAt(echo)(column));
  const gates = gateColumnsOf(plan, { width: rows.width, names: [] }, columnAt);
  const records = recordsOf(file, variable, rows.count);
  const { isFill, scale, offset: zero } = packingOf(variable);

  function read({ offset, length }: Span): Echoes {
    const values = new Float64Array(length * samples);
    const status = Uint8Array.from({ length }, (_, i) => {
      const stored = rows.rowAt(offset + i);
      const unit = records.scale?.[offset + i] ?? 1;
      let holdsFill = isNaN(unit);
      for (let gate = 0; gate < samples; gate++) {
        const value = stored(gates[gate]);
        const isUnset = isFill(value);
        values[i * samples + gate] = isUnset ? NaN : (value * scale + zero) * unit;
        holdsFill ||= isUnset && gate >= plan.firstGate && gate <= plan.lastGate;
      }
      return STATUS_LIST.indexOf(records.isFlagged[offset + i] ? "not-ocean" : holdsFill ? "fill" : "ok");
    });
    const track = mapTrack(records.track, (all) => all.slice(offset, offset + length));
    return { values, status, track, line: numbered(length, offset + 1), lineCount: 0 };
  }

  const notes = [
    ...(file.format === "NumPy" ? [] : [`The echoes are ${describeVariable(variable)}.`]),
    ...(variable.shape.length === 2 && axis !== Number(variable.isColumnMajor) ? [BY_COLUMN_NOTE] : []),
    ...gateColumnNotes(gates, rows.width),
    ...records.notes,
    ...alternatives,
  ];
  const facts = {
    notes,
    isInDb: /^db/i.test(textIn(variable, "units")),
    surfaces: records.surfaces,
    delayDoppler: isDelayDoppler(file, variable) ? variable.path : undefined,
  };
  return sourceOfNumbers(facts, rows.count, read);
}
