/** How a table is to be read as a waveform, and the first guess at it. */
import { unitInName } from "../../text/tables/header-unit.ts";
import { type Column, type Table, valueAt } from "../../text/tables/table.ts";

export type Content = "chip" | "spectrum";

export const AXIS_UNITS: Record<Content, string[]> = {
  chip: ["ps", "ns", "µs", "ms", "s"],
  spectrum: ["Hz", "kHz", "MHz", "GHz"],
};

/** The units that a project stores. */
export const STORED_UNIT: Record<Content, string> = { chip: "ns", spectrum: "MHz" };

/** "linear" is a chip's amplitude or a spectrum's power; "magnitude" is the square root of that power. */
export const VALUE_SCALES = ["linear", "dB", "magnitude"] as const;

export interface WaveformChoices {
  content: Content;
  /** Null takes the rows as equally spaced, one `axisUnit` apart. */
  axisColumn: Column | null;
  axisUnit: string;
  valueColumn: Column;
  values: (typeof VALUE_SCALES)[number];
  scaling: "band" | "asIs";
  /** Where the carrier lies on a spectrum's axis, in MHz; null to find it. */
  centreMHz: number | null;
  symmetrise: boolean;
  peakFactorDb: number;
}

const AXIS_NAME: Record<Content, RegExp> = {
  chip: /time|delay|врем|^(?:t|tau|τ)(?!\p{L})/iu,
  spectrum: /freq|offset|частот|^f(?!\p{L})/iu,
};
const VALUE_NAME: Record<Content, RegExp> = {
  chip: /ampl|chip|pulse|envelope|volt|амплитуд|огиба/i,
  spectrum: /power|psd|spectr|densit|level|magnitude|мощност|спектр|уровень/i,
};
const DB_NAME = /(?<![a-z])db|dB|Db|DB|д[бБ]|[dD]ecibel/;
const COUNTER_NAME = /^(?:|n|i|k|#|№|no\.?|index|sample|point|row)$/i;

const namedUnit = (column: Column | null, content: Content): string | undefined =>
  unitInName(column?.name ?? "", content === "chip" ? "time" : "frequency")?.spellings[0];

export const isAxisOf = (column: Column, content: Content): boolean =>
  AXIS_NAME[content].test(column.name) ||
  (namedUnit(column, content) !== undefined &&
    !DB_NAME.test(column.name) &&
    !VALUE_NAME[content].test(column.name));

const numbersIn = (table: Table, column: Column): number[] =>
  table.rows.map((row) => valueAt(table, row, column)).filter((value) => typeof value === "number");

/** Levels in dB are mostly negative and reach far down, which neither a power nor a usual chip does. */
function looksLikeDb(values: number[]): boolean {
  const isDeep = values.some((value) => value < -10);
  return isDeep && values.filter((value) => value < 0).length > 0.7 * values.length;
}

/** What the header says that the table holds, if it does. */
export function namedContent({ columns }: Table): Content | undefined {
  const contents = ["chip", "spectrum"] as const;
  return (
    contents.find((content) => columns.some((column) => isAxisOf(column, content))) ??
    contents.findLast((content) => columns.some(({ name }) => VALUE_NAME[content].test(name)))
  );
}

function guessContent(table: Table): Content {
  const last = table.columns[table.columns.length - 1];
  const axis = numbersIn(table, table.columns[0]);
  // No chip lasts a million of any unit that people write it in, but a spectrum in Hz spans that.
  const isSpectrum = looksLikeDb(numbersIn(table, last)) || axis.some((value) => Math.abs(value) >= 1e6);
  return namedContent(table) ?? (isSpectrum ? "spectrum" : "chip");
}

/** `sure` is false where another column could as well hold the values. */
export function guessColumns(
  { columns }: Table,
  content: Content,
): Pick<WaveformChoices, "axisColumn" | "valueColumn"> & { sure: boolean } {
  if (columns.length === 1) return { axisColumn: null, valueColumn: columns[0], sure: true };
  const isValue = ({ name }: Column): boolean => VALUE_NAME[content].test(name) || DB_NAME.test(name);
  const namedAxis = columns.find((column) => isAxisOf(column, content));
  const axisColumn = namedAxis ?? columns.find((column) => !isValue(column)) ?? columns[0];
  const others = columns.filter((column) => column !== axisColumn);
  const named = others.filter(isValue);
  const uncounted = others.filter(({ index, name }) => index > axisColumn.index || !COUNTER_NAME.test(name));
  const candidates = [named, uncounted, others].find(({ length }) => length > 0) ?? others;
  const sure = columns.length === 2 || (namedAxis !== undefined && candidates.length === 1);
  return { axisColumn, valueColumn: candidates[0], sure };
}

/** The unit that the header gives. Without one, `sure` is false and the size of the numbers decides. */
export function guessAxisUnit(
  table: Table,
  column: Column | null,
  content: Content,
): { unit: string; sure: boolean } {
  const named = namedUnit(column, content);
  if (named !== undefined) return { unit: named, sure: true };
  const largest = (column ? numbersIn(table, column) : [1]).reduce(
    (most, x) => Math.max(most, Math.abs(x)),
    0,
  );
  const isSi = content === "chip" ? largest < 1e-3 : largest >= 1e6;
  return { unit: isSi ? (content === "chip" ? "s" : "Hz") : STORED_UNIT[content], sure: false };
}

export function guessValueScale(table: Table, column: Column, content: Content): WaveformChoices["values"] {
  if (DB_NAME.test(column.name)) return "dB";
  if (content === "chip") return "linear";
  if (/magnitude|ampl|амплитуд|модуль|^\|.*\|$/i.test(column.name)) return "magnitude";
  return looksLikeDb(numbersIn(table, column)) ? "dB" : "linear";
}

export function guessChoices(table: Table, content = guessContent(table)): WaveformChoices {
  const { axisColumn, valueColumn } = guessColumns(table, content);
  return {
    content,
    axisColumn,
    axisUnit: guessAxisUnit(table, axisColumn, content).unit,
    valueColumn,
    values: guessValueScale(table, valueColumn, content),
    scaling: "band",
    centreMHz: null,
    symmetrise: false,
    peakFactorDb: 0,
  };
}
