/** The one table reader. A whole table is read at once; a streamed one is laid out once and read in parts. */
import { InputError } from "../input-error.ts";
import { quote } from "../format.ts";
import { type Complex, complexIn } from "./complex.ts";
import { detectLayout, isNumbering, type Layout } from "./layout.ts";
import { cellsOf, eachLine, filledWidth, type Line } from "./lines.ts";
import { cellProblem, looksNumeric, type Marks, numberIn, saysNoValue } from "./numbers.ts";
import { settingIn, type Settings } from "./settings.ts";

export interface Row {
  /** In a table that was written in rows, the place along them. */
  line: number;
  cells: string[];
}

export interface Column {
  /** Its place in the row, from 0. */
  index: number;
  /** Empty without a header. */
  name: string;
  /** The line that holds it, where it was written as a row. */
  line?: number;
}

export interface Table {
  /** The columns that hold numbers. */
  columns: Column[];
  rows: Row[];
  marks: Marks;
  /** A number further right than this many cells shows that its row has slipped. */
  width: number;
  settings?: Settings;
  /** Where an analyser's next trace starts, which is not read. */
  nextTraceLine?: number;
}

const isData = ({ number, text, isComment }: Line, { headerText, firstLine }: Layout): boolean =>
  number >= firstLine && !isComment && text !== headerText;

/** The rows of data among some lines. */
export const rowsOf = (lines: Line[], layout: Layout): Row[] =>
  lines
    .filter((line) => isData(line, layout))
    .map(({ number, text }) => ({ line: number, cells: cellsOf(text, layout.delimiter) }));

/** The same, but only the row in hand has its cells: those of a whole table would take ten times its text. */
function lazyRowsOf(lines: Iterable<Line>, layout: Layout): Row[] {
  let inHand = { text: "", cells: [""] };
  class LazyRow implements Row {
    constructor(
      readonly line: number,
      private readonly text: string,
    ) {}

    get cells(): string[] {
      if (inHand.text !== this.text)
        inHand = { text: this.text, cells: cellsOf(this.text, layout.delimiter) };
      return inHand.cells;
    }
  }
  const rows: Row[] = [];
  for (const line of lines) if (isData(line, layout)) rows.push(new LazyRow(line.number, line.text));
  return rows;
}

const MAX_TABLE_MB = 20;

export function refuseLargeTable(bytes: number): void {
  if (bytes <= MAX_TABLE_MB * 2 ** 20) return;
  throw new InputError(`The table is larger than the ${MAX_TABLE_MB} MB that can be imported.`);
}

function tableOf(rows: Row[], names: string[], width: number, marks: Marks): Table {
  const columns = Array.from({ length: width }, (_, index) => ({ index, name: names[index] ?? "" })).filter(
    ({ index }) => rows.some(({ cells }) => looksNumeric(cells[index] ?? "")),
  );
  return { columns, rows, marks, width };
}

const MOST_ROW_VECTORS = 4;

/** A few long rows under no names are vectors. A word that starts one is its name. */
function turned(rows: Row[], names: string[], marks: Marks): Table | null {
  const length =
    rows.length > MOST_ROW_VECTORS ? 0 : Math.max(...rows.map(({ cells }) => filledWidth(cells)));
  const counts = isNumbering(names);
  if (length < (rows.length === 1 ? 3 : 8) || (!counts && names.some((name) => name !== ""))) return null;
  const isName = (cell: string): boolean => /^\p{L}/u.test(cell) && !saysNoValue(cell);
  const skipped = (counts && names[0] === "") || rows.every(({ cells }) => isName(cells[0])) ? 1 : 0;
  // Numbers that count up from 0 were taken for a header, but may as well be the axis.
  const vectors = counts && skipped === 0 ? [{ line: rows[0].line - 1, cells: names }, ...rows] : rows;
  const across = Array.from({ length: length - skipped }, (_, i) => ({
    line: i + 1,
    cells: vectors.map(({ cells }) => cells[i + skipped] ?? ""),
  }));
  const labels = vectors.map(({ cells }) => (skipped && isName(cells[0]) ? cells[0] : ""));
  const table = tableOf(across, labels, vectors.length, marks);
  return {
    ...table,
    columns: table.columns.map((column) => ({ ...column, line: vectors[column.index].line })),
  };
}

/** A trace ends at the next settings, and must be as long as its own say. */
function firstTrace(rows: Row[], settings: Settings): { rows: Row[]; nextTraceLine?: number } {
  const end = rows.findIndex(
    ({ line, cells }) =>
      !looksNumeric(cells[0]) && settingIn({ number: line, text: `${cells.join(";")};`, isComment: false }),
  );
  const trace = end < 0 ? rows : rows.slice(0, end);
  if (trace.length < Number(settings.points)) {
    throw new InputError(
      `The settings announce ${settings.points} points, but ${trace.length} follow. The file may be cut off.`,
    );
  }
  const hasMore = rows.slice(trace.length).some(({ cells }) => looksNumeric(cells[0]));
  return { rows: trace, ...(hasMore && { nextTraceLine: rows[end].line }) };
}

/** Takes decoded or pasted text. */
export function readTable(text: string): Table {
  refuseLargeTable(text.length);
  const plain = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const layout = detectLayout(eachLine(plain));
  const rows = lazyRowsOf(eachLine(plain), layout);
  // Words under the last row are a footer, such as an analyser's "END".
  const isValue = (cell: string): boolean => looksNumeric(cell) || (cell !== "" && saysNoValue(cell));
  rows.length = 1 + rows.findLastIndex(({ cells }) => cells.some(isValue) || /^[+-]?\d/.test(cells[0]));
  const { names, marks, settings } = layout;
  const width = Math.max(layout.width, names.length);
  if (settings) {
    const trace = firstTrace(rows, settings);
    return { ...tableOf(trace.rows, names, width, marks), ...trace, settings };
  }
  // A data frame's numbers are no names, and would be mistaken for the columns' own, which count from 1.
  const words = isNumbering(names, 1) ? [names[0] === "" ? "index" : ""] : names;
  return turned(rows, names, marks) ?? tableOf(rows, words, width, marks);
}

export function columnLabel({ index, name, line }: Column): string {
  if (line !== undefined) return name === "" ? `line ${line}` : `row ${quote(name)}`;
  return name === "" ? `column ${index + 1}` : `column ${quote(name)}`;
}

/** Starts a message about one cell. */
export const cellLabel = ({ line }: Pick<Row, "line">, column: Column): string =>
  column.line === undefined ? `Line ${line}, ${columnLabel(column)}` : `Line ${column.line}, value ${line}`;

/** Why a row's cells cannot be trusted to stand in their columns, or null where they can. */
export function raggedProblem({ columns, width }: Table, { line, cells }: Row): string | null {
  const needed = (columns.at(-1)?.index ?? 0) + 1;
  if (cells.length >= needed && !cells.slice(width).some(looksNumeric)) return null;
  const count = filledWidth(cells);
  return `Line ${line} has ${count} ${count === 1 ? "cell" : "cells"}, but the table has ${width} columns.`;
}

/** The number in one cell, or why there is none, naming the line. */
export function valueAt(table: Table, row: Row, column: Column): number | string {
  const cell = row.cells[column.index] ?? "";
  const value = numberIn(cell, table.marks);
  return isNaN(value) ? `${cellLabel(row, column)}: ${cellProblem(cell)}.` : value;
}

/** The same where the cell may hold a complex number. */
export function complexAt(table: Table, row: Row, column: Column): Complex | string {
  const value = complexIn(row.cells[column.index] ?? "") ?? valueAt(table, row, column);
  return typeof value === "number" ? [value, 0] : value;
}

/** Why a table that has one column of numbers has no second, where the first row shows it. */
export function oneColumnProblem({ columns, rows: [{ line, cells }] }: Table): string {
  const other = cells.find((cell, index) => cell !== "" && index !== columns[0].index);
  const cause = other === undefined ? "" : ` In line ${line}, ${quote(other)} is not a plain number.`;
  return `Only ${columnLabel(columns[0])} holds numbers.${cause}`;
}

/** A column as a user names it: by its header, or by its number from 1. */
export function findColumn({ columns }: Table, wanted: string): Column {
  const found =
    columns.find(({ name }) => name.toLowerCase() === wanted.trim().toLowerCase()) ??
    columns.find(({ index }) => index + 1 === Number(wanted));
  if (found) return found;
  const choices = columns.map(({ index, name }) => `${index + 1}${name && ` (${quote(name)})`}`);
  throw new InputError(`${quote(wanted)} is not a column of numbers. Those are: ${choices.join(", ")}.`);
}
