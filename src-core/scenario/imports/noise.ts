/** From a table to measured noise. A row that cannot be used is counted with its reason, never used. */
import { median } from "d3-array";
import { InputError } from "../../text/input-error.ts";
import { MEASURED_NOISE } from "../fields/estimation.ts";
import { MAX_NOISE_RECORDS } from "../limits.ts";
import { tidy, unitFactor, unitInName } from "../../text/tables/header-unit.ts";
import { looksLikeFill, saysNoValue } from "../../text/tables/numbers.ts";
import {
  type Column,
  columnLabel,
  oneColumnProblem,
  raggedProblem,
  type Row,
  type Table,
  valueAt,
} from "../../text/tables/table.ts";
import { formatCount, formatShort } from "../../text/format.ts";

export const LENGTH_UNITS = ["m", "cm", "mm"] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export interface NoiseChoices {
  swhColumn: Column;
  swhUnit: LengthUnit;
  noiseColumn: Column;
  noiseUnit: LengthUnit;
}

export interface LeftOut {
  reason: "no value" | "a fill value" | "an impossible value" | "a cell that cannot be read";
  count: number;
  /** Names the first line of this kind. */
  example: string;
}

export interface NoiseImport {
  swhM: number[];
  rangeStdCm: number[];
  leftOut: LeftOut[];
}

type Fault = Omit<LeftOut, "count">;

/** Well above the highest sea that an altimeter has seen. */
export const HIGHEST_SWH_M = 30;
/** Noise this many times the table's median is a marker, not a measurement. */
const HIGHEST_NOISE_RATIO = 50;

const SWH_NAME = /swh|wave(?!form)|(?<!\p{L})hs(?!\p{L})|hm0|h1\/3|волн/iu;
const NOISE_NAME = /noise|rms|std|sigma(?!.?0)|precision|шум|ско(?!р)/i;

const medianOf = (table: Table, column: Column): number =>
  median(table.rows.map((row) => valueAt(table, row, column)).filter((value) => typeof value === "number")) ??
  0;

/** What the header says, else the unit in which the column's median is nearest to a usual value. */
export function guessLengthUnit(table: Table, column: Column, of: "swh" | "noise"): LengthUnit {
  const named = LENGTH_UNITS.find((unit) => unit === unitInName(column.name, "length")?.spellings[0]);
  if (named) return named;
  const value = medianOf(table, column);
  const [mostM, mostCm] = of === "swh" ? [HIGHEST_SWH_M, 800] : [0.8, 30];
  return value < mostM ? "m" : value < mostCm ? "cm" : "mm";
}

export const namesNoise = ({ columns }: Table): boolean =>
  columns.filter(({ name }) => SWH_NAME.test(name) || NOISE_NAME.test(name)).length >=
  Math.min(2, columns.length);

/** `sure` is false where the header does not name both columns. */
export function guessNoiseColumns(table: Table): {
  swhColumn: Column;
  noiseColumn: Column;
  sure: boolean;
} {
  const { columns } = table;
  if (columns.length < 2) {
    throw new InputError(`${oneColumnProblem(table)} Wave height and range noise need a column each.`);
  }
  const heights = columns.filter(({ name }) => SWH_NAME.test(name) && !NOISE_NAME.test(name));
  const noises = columns.filter(({ name }) => NOISE_NAME.test(name) && !SWH_NAME.test(name));
  const swhColumn = heights[0] ?? columns.find((column) => column !== noises[0]);
  const noiseColumn = noises[0] ?? columns.find((column) => column !== swhColumn);
  return {
    swhColumn,
    noiseColumn,
    sure: columns.length === 2 || (heights.length === 1 && noises.length === 1),
  };
}

/** Archives often scale their fill values along with the data, so 32767 comes as 3.2767. */
const isScaledFill = (value: number): boolean =>
  /^(?:32767|65535)$/.test(String(value).replace(/^[-0.]+|\./g, ""));

function cellValue(
  table: Table,
  row: Row,
  column: Column,
  isPossible: (value: number) => boolean,
): number | Fault {
  const value = valueAt(table, row, column);
  if (typeof value === "string") {
    const isMissing = saysNoValue(row.cells[column.index] ?? "");
    return { reason: isMissing ? "no value" : "a cell that cannot be read", example: value };
  }
  const possible = isPossible(value);
  // 99 cm and 999 mm are honest wave heights.
  const isFill = isScaledFill(value) || (looksLikeFill(value) && (!possible || value > 1000));
  if (possible && !isFill) return value;
  const example = `Line ${row.line}, ${columnLabel(column)}: ${formatShort(value)}.`;
  return { reason: isFill ? "a fill value" : "an impossible value", example };
}

export const describeLeftOut = ({ reason, count, example }: LeftOut): string =>
  `${formatCount(count)} ${count === 1 ? "row" : "rows"} with ${reason} ${count === 1 ? "is" : "are"} left out. ${example}`;

export function importNoise(
  table: Table,
  { swhColumn, swhUnit, noiseColumn, noiseUnit }: NoiseChoices,
): NoiseImport {
  if (swhColumn.index === noiseColumn.index) {
    throw new InputError("Wave height and range noise need a column each.");
  }
  const [toM, toCm] = [unitFactor(swhUnit, "m"), unitFactor(noiseUnit, "cm")];
  const positive = table.rows
    .map((row) => valueAt(table, row, noiseColumn))
    .filter((value) => typeof value === "number")
    .filter((value) => value > 0 && !looksLikeFill(value) && !isScaledFill(value));
  const highestNoise = Math.min(
    HIGHEST_NOISE_RATIO * (median(positive) ?? 0),
    MEASURED_NOISE.rangeStdCm.max / toCm,
  );

  const result: NoiseImport = { swhM: [], rangeStdCm: [], leftOut: [] };
  const leaveOut = (fault: Fault): void => {
    const known = result.leftOut.find(({ reason }) => reason === fault.reason);
    if (known) known.count++;
    else result.leftOut.push({ ...fault, count: 1 });
  };
  for (const row of table.rows) {
    const ragged = raggedProblem(table, row);
    const swh = cellValue(table, row, swhColumn, (value) => value >= 0 && value * toM <= HIGHEST_SWH_M);
    const noise = cellValue(table, row, noiseColumn, (value) => value > 0 && value <= highestNoise);
    if (ragged !== null) leaveOut({ reason: "a cell that cannot be read", example: ragged });
    else if (typeof swh !== "number") leaveOut(swh);
    else if (typeof noise !== "number") leaveOut(noise);
    else {
      result.swhM.push(tidy(swh * toM));
      result.rangeStdCm.push(tidy(noise * toCm));
    }
  }

  const count = result.swhM.length;
  if (count === 0) {
    const reasons = result.leftOut.map(describeLeftOut).join(" ");
    throw new InputError(`No row can be used: check the columns and their units. ${reasons}`);
  }
  refuseManyRecords(count);
  return result;
}

export function refuseManyRecords(count: number): void {
  if (count <= MAX_NOISE_RECORDS) return;
  const most = formatCount(MAX_NOISE_RECORDS);
  throw new InputError(`There are ${formatCount(count)} records, and a project holds up to ${most}.`);
}
