/** The one table reader. A whole table is read at once; a streamed one is laid out once and read in parts. */
import { InputError } from "../input-error.ts";
import { quote } from "../format.ts";
import { detectLayout, type Layout } from "./layout.ts";
import { cellsOf, filledWidth, type Line, linesOf } from "./lines.ts";
import { cellProblem, looksNumeric, type Marks, numberIn, saysNoValue } from "./numbers.ts";

export interface Row {
  line: number;
  cells: string[];
}

export interface Column {
  /** Its place in the row, from 0. */
  index: number;
  /** Empty without a header. */
  name: string;
}

export interface Table {
  /** The columns that hold numbers. */
  columns: Column[];
  rows: Row[];
  marks: Marks;
  /** A number further right than this many cells shows that its row has slipped. */
  width: number;
}

/** The rows of data among some lines. */
export const rowsOf = (lines: Line[], { delimiter, headerText, firstLine }: Layout): Row[] =>
  lines
    .filter(({ number, text, isComment }) => number >= firstLine && !isComment && text !== headerText)
    .map(({ number, text }) => ({ line: number, cells: cellsOf(text, delimiter) }));

const MAX_TABLE_MB = 20;

export function refuseLargeTable(bytes: number): void {
  if (bytes <= MAX_TABLE_MB * 2 ** 20) return;
  throw new InputError(`The table is larger than the ${MAX_TABLE_MB} MB that can be imported.`);
}

/** Takes decoded or pasted text. */
export function readTable(text: string): Table {
  refuseLargeTable(text.length);
  const lines = linesOf(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const layout = detectLayout(lines);
  const all = rowsOf(lines, layout);
  // Words under the last row are a footer, such as an analyser's "END".
  const isValue = (cell: string): boolean => looksNumeric(cell) || (cell !== "" && saysNoValue(cell));
  const last = all.findLastIndex(({ cells }) => cells.some(isValue) || /^[+-]?\d/.test(cells[0]));
  const rows = all.slice(0, last + 1);
  const width = Math.max(layout.width, layout.names.length);
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    name: layout.names[index] ?? "",
  })).filter(({ index }) => rows.some(({ cells }) => looksNumeric(cells[index] ?? "")));
  return { columns, rows, marks: layout.marks, width };
}

export const columnLabel = ({ index, name }: Column): string =>
  name === "" ? `column ${index + 1}` : `column ${quote(name)}`;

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
  return isNaN(value) ? `Line ${row.line}, ${columnLabel(column)}: ${cellProblem(cell)}.` : value;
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
