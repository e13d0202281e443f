/** Which column of a waveform's table is which. A name of one letter counts only where the numbers agree with it. */
import { greatest } from "d3-array";
import { unitInName } from "../../text/tables/header-unit.ts";
import type { Column, Table } from "../../text/tables/table.ts";
import {
  countsRows,
  envelopeOf,
  hasEqualSteps,
  hasImaginaryPart,
  isOrdered,
  isWrittenComplex,
  largestOf,
  looksLikeDb,
  numbersIn,
  staysAbove,
  turnTogether,
} from "./column-numbers.ts";

export type Content = "chip" | "spectrum";

export interface Columns {
  /** Null takes the rows as equally spaced. */
  axisColumn: Column | null;
  valueColumn: Column;
  /** The imaginary part or the phase, where the values take two columns. */
  pairedColumn: Column | null;
}

const CONTENTS = ["chip", "spectrum"] as const;
const AXIS_WORD = { chip: /time|delay|врем|^tau(?!\p{L})/iu, spectrum: /freq|offset|частот/i };
const AXIS_LETTER = { chip: /^[tτ](?!\p{L})|^[sс]$/iu, spectrum: /^f(?!\p{L})/iu };
const VALUE_NAME = {
  chip: /ampl|chip|pulse|envelope|volt|амплитуд|огиба/i,
  spectrum: /power|psd|spectr|densit|level|magnitude|мощност|спектр|уровень/i,
};
export const DB_NAME = /(?<![a-z])db|dB|Db|DB|д[бБ]|[dD]ecibel/;
const COUNTER_NAME = /^(?:|n|i|k|#|№|no\.?|index|idx|sample|point|row|bin|unnamed: 0)$/i;

const hasWord = (words: string) => {
  const pattern = new RegExp(String.raw`(?<!\p{L})(?:${words})(?!\p{L})`, "iu");
  return ({ name }: Column): boolean => pattern.test(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
};
export const namesReal = hasWord("i|re|real|in.?phase|действ\\p{L}*");
export const namesImaginary = hasWord("q|im|imag|imaginary|quadrature|мним\\p{L}*");
export const namesPhase = hasWord("(?<!in.)phase|phi|φ|arg|angle|фаза");

export const namedUnit = (column: Column | null, content: Content): string | undefined =>
  column && column.name.length > 1
    ? unitInName(column.name, content === "chip" ? "time" : "frequency")?.spellings[0]
    : undefined;

const namesValue = ({ name }: Column, content: Content): boolean =>
  VALUE_NAME[content].test(name) || DB_NAME.test(name);

export const isCounter = (table: Table, column: Column): boolean =>
  COUNTER_NAME.test(column.name) && countsRows(numbersIn(table, column));

/** No chip lasts a million of any unit that people write it in, and no spectrum spans under a thousandth. */
export const fitsAxis = (values: number[], content: Content): boolean =>
  content === "chip" ? largestOf(values) < 1e6 : largestOf(values) >= 1e-3;

/** How surely the column is the axis of such a table; 0 for not at all. */
export function axisScore(table: Table, column: Column, content: Content): number {
  const hasUnit = namedUnit(column, content) !== undefined && !namesValue(column, content);
  if (!hasUnit && namedUnit(column, content === "chip" ? "spectrum" : "chip")) return 0;
  const hasWord = AXIS_WORD[content].test(column.name);
  if (!hasWord && !hasUnit && !AXIS_LETTER[content].test(column.name)) return 0;
  const values = numbersIn(table, column);
  const isFirst = column === table.columns[0];
  const runs = isOrdered(values) && (isFirst || hasEqualSteps(values));
  if (hasWord || (hasUnit && (isFirst || isOrdered(values)))) return runs ? 3 : 2;
  return runs && fitsAxis(values, content) ? 1 : 0;
}

/** Of equals, the one furthest left. */
function namedAxis(
  table: Table,
  contents: readonly Content[],
): { column: Column; content: Content } | undefined {
  const scored = table.columns.flatMap((column) =>
    contents.map((content) => ({ column, content, score: axisScore(table, column, content) })),
  );
  return greatest(
    scored.filter(({ score }) => score > 0),
    ({ score }) => score,
  );
}

function guessAxis(table: Table, content: Content): Column | null {
  const { columns } = table;
  const isPart = (column: Column): boolean =>
    hasImaginaryPart(table, column) ||
    namesPhase(column) ||
    ((namesReal(column) || namesImaginary(column)) && !isCounter(table, column));
  const plain = columns.filter((column) => !namesValue(column, content) && !isPart(column));
  const ordered = plain.filter((column) => isOrdered(numbersIn(table, column)));
  const [first, second] = ordered;
  if (second && columns.length > 2 && isCounter(table, first) && hasEqualSteps(numbersIn(table, second)))
    return second;
  if (first) return first;
  return columns.some(isPart) || turnTogether(table, columns[0], columns[1])
    ? null
    : (plain[0] ?? columns[0]);
}

/** `sure` is false where other columns could as well hold the values. */
export function guessColumns(table: Table, content: Content): Columns & { sure: boolean } {
  const { columns } = table;
  if (columns.length === 1)
    return { axisColumn: null, valueColumn: columns[0], pairedColumn: null, sure: true };
  const named = namedAxis(table, [content])?.column;
  const axisColumn = named ?? guessAxis(table, content);
  const narrowed = (some: Column[], test: (column: Column) => boolean): Column[] =>
    some.some(test) ? some.filter(test) : some;
  const others = narrowed(
    columns.filter((column) => column !== axisColumn),
    (column) => !isCounter(table, column),
  );

  const [reals, imaginaries, phases] = [namesReal, namesImaginary, namesPhase].map((test) =>
    others.filter(test),
  );
  const imaginary = imaginaries.find((column) => column !== reals[0]);
  if (reals.length > 0 && imaginary) {
    // "I" and "Q" are a letter each: neither may be an axis in disguise.
    const sure =
      reals.length === 1 &&
      ![reals[0], imaginary].some(
        (column) => table.rows.length > 4 && hasEqualSteps(numbersIn(table, column)),
      );
    return { axisColumn, valueColumn: reals[0], pairedColumn: imaginary, sure };
  }
  if (content === "chip" && others.length === 2 && turnTogether(table, others[0], others[1])) {
    return { axisColumn, valueColumn: others[0], pairedColumn: others[1], sure: true };
  }
  // An analyser fills the traces that are switched off with one value.
  const varies = (column: Column): boolean => !table.settings || new Set(numbersIn(table, column)).size > 1;
  const candidates = [
    (column: Column) => !namesPhase(column),
    varies,
    (column: Column) => namesValue(column, content),
  ].reduce(narrowed, others);
  const [valueColumn] = candidates;
  const pairedColumn = (content === "chip" && phases.find((column) => column !== valueColumn)) || null;
  const isAxisSure = named !== undefined || others.length === (pairedColumn ? 2 : 1);
  return { axisColumn, valueColumn, pairedColumn, sure: isAxisSure && candidates.length === 1 };
}

/** What the header says that the table holds, if it does. */
export function namedContent(table: Table): Content | undefined {
  const named =
    namedAxis(table, CONTENTS)?.content ??
    CONTENTS.findLast((content) => table.columns.some(({ name }) => VALUE_NAME[content].test(name)));
  if (named) return named;
  const { valueColumn, pairedColumn, sure } = guessColumns(table, "chip");
  return sure && pairedColumn && /^i\b/i.test(valueColumn.name) ? "chip" : undefined;
}

/** Whether values that have no frequencies fill their table as a pulse does, without a spectrum's long skirts. */
export function looksLikeChip(table: Table): boolean {
  const { axisColumn, valueColumn, pairedColumn, sure } = guessColumns(table, "chip");
  const isComplex = pairedColumn !== null || isWrittenComplex(table, valueColumn);
  const axis = axisColumn ? numbersIn(table, axisColumn) : [0];
  const hasNoAxis = !axisColumn || (axisColumn.name !== "" && isCounter(table, axisColumn));
  if (!sure || !(hasNoAxis || (isComplex && axis[0] === 0 && fitsAxis(axis, "chip")))) return false;
  if (!isComplex && looksLikeDb(numbersIn(table, valueColumn))) return false;
  const envelope = envelopeOf(table, valueColumn, pairedColumn);
  const turns = pairedColumn !== null || hasImaginaryPart(table, valueColumn);
  return staysAbove(envelope, 0.1) && (turns || Math.max(envelope[0], envelope[envelope.length - 1]) < 0.2);
}
