/** The tables in a workbook or a file of arrays. They are written as text, so that one reader lays out every table. */
import { group } from "d3-array";
import { formatCount, formatList, quote } from "../format.ts";
import { InputError } from "../input-error.ts";
import { type ArrayFile, nameOf, sizeOf, textIn, valuesOf, type Variable } from "./variable.ts";

export interface Sheet {
  /** Empty where a file can hold only one. */
  name: string;
  /** With tabs between its cells. */
  text(): string;
}

export interface ChosenSheet {
  name: string;
  text: string;
  /** Of all the file's sheets. */
  names: string[];
}

/** About as many as the largest table of text has. */
const MOST_CELLS = 2_000_000;

/** 1.234 could be read as a thousand, so a number with three decimals gets a fourth. */
export const numberCell = (value: number): string => String(value).replace(/\.\d{3}$/, "$&0");

function cellsOf(variable: Variable): string[] {
  const values = Array.from(valuesOf(variable), numberCell);
  if (!variable.isComplex) return values;
  return Array.from({ length: values.length / 2 }, (_, i) =>
    `${values[2 * i]}+${values[2 * i + 1]}i`.replace("+-", "-"),
  );
}

function refuseManyCells(variables: Variable[]): void {
  const cells = variables.reduce((sum, { shape }) => sum + sizeOf(shape), 0);
  if (cells <= MOST_CELLS) return;
  throw new InputError(
    `The table has ${formatCount(cells)} numbers, and up to ${formatCount(MOST_CELLS)} can be imported.`,
  );
}

const textOf = (rows: number, cellsAt: (row: number) => string[]): string =>
  Array.from({ length: rows }, (_, row) => cellsAt(row).join("\t")).join("\n");

function vectorsText(vectors: Variable[], isNamed: boolean): string {
  refuseManyCells(vectors);
  const columns = vectors.map(cellsOf);
  const names = vectors.map((vector) => `${nameOf(vector)} (${textIn(vector, "units")})`.replace(" ()", ""));
  const rows = textOf(columns[0].length, (row) => columns.map((cells) => cells[row]));
  return isNamed ? `${names.join("\t")}\n${rows}` : rows;
}

/** The samples run along the longer axis, whichever way the matrix was stored. */
function matrixText(matrix: Variable): string {
  refuseManyCells([matrix]);
  const cells = cellsOf(matrix);
  const [outer, inner] = matrix.shape;
  const isUpright = outer === inner ? !matrix.isColumnMajor : outer > inner;
  return textOf(Math.max(outer, inner), (row) =>
    Array.from({ length: Math.min(outer, inner) }, (_, column) =>
      isUpright ? cells[row * inner + column] : cells[column * inner + row],
    ),
  );
}

/** Vectors of one length are the columns of one sheet, and each matrix is another. The longest vectors come first. */
export function sheetsOf({ format, variables }: ArrayFile): Sheet[] {
  const axes = ({ shape }: Variable): number => shape.filter((length) => length !== 1).length;
  const filled = variables.filter(({ shape }) => sizeOf(shape) > 1);
  const vectors = group(
    filled.filter((variable) => axes(variable) === 1),
    ({ shape }) => sizeOf(shape),
  );
  const isNamed = format !== "NumPy";
  return [
    ...[...vectors]
      .sort(([a], [b]) => b - a)
      .map(([, columns]) => ({
        name: isNamed ? columns.slice(0, 4).map(nameOf).join("+") : "",
        text: () => vectorsText(columns, isNamed),
      })),
    ...filled
      .filter((variable) => axes(variable) === 2 && variable.shape.length === 2)
      .map((matrix) => ({ name: isNamed ? matrix.path : "", text: () => matrixText(matrix) })),
  ];
}

const NUMBER_CELL = /(?:^|\t)[-+]?[\d.]/gm;

/** By name or by number from 1. Default: the first that holds a table, rather than a title or a few settings. */
export function chooseSheet(sheets: Sheet[], wanted?: string): ChosenSheet {
  if (sheets.length === 0) throw new InputError("The file holds no vector or matrix of numbers.");
  const names = sheets.map(({ name }) => name);
  if (wanted === undefined) {
    const read =
      sheets.length > 1 && sheets.find((sheet) => (sheet.text().match(NUMBER_CELL)?.length ?? 0) >= 6);
    const sheet = read || sheets[0];
    return { name: sheet.name, text: sheet.text(), names };
  }
  const sheet =
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    sheets.find((_, index) => index + 1 === Number(wanted));
  if (sheet) return { name: sheet.name, text: sheet.text(), names };
  const choices =
    names.length > 1 ? `Choose ${formatList(names.map(quote), "or")}.` : "The file holds one table.";
  throw new InputError(`There is no sheet ${quote(wanted)}. ${choices}`);
}

/** Says that there was a choice, where there was one. */
export const sheetNotes = ({ name, names }: ChosenSheet, option: string): string[] =>
  names.length > 1
    ? [
        `Read ${quote(name)}. The file also has ${formatList(names.filter((other) => other !== name).map(quote))}: ${option} picks one.`,
      ]
    : [];
