/** The number in a cell. Only 1,234 and 1.234 can be read in two ways, and the rest of the table decides which. */
import { quote } from "../format.ts";
import { parseNumber } from "../number.ts";
import { complexIn } from "./complex.ts";

/** What a mark before three last digits means; null where the table does not show it. */
export type Marks = Record<"." | ",", "decimal" | "thousands" | null>;

const PLAIN = /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i;
const TWO_WAYS = /^[+−-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^[+−-]?[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3}|(?!\1)[.,]\d)/;
const NO_VALUE = /^(?:[+−-]?(?:nan|inf|infinity|∞)|n\/?a|null|none|nil|[-–—_?*]+|#.*|)$/i;
/** Decimals that drop their last zeros would have shown a shorter one by then. */
const CELLS_THAT_PROVE_GROUPS = 100;
const ANY_MARKS: Marks = { ".": "decimal", ",": "decimal" };

/** NaN where the cell holds no finite real number. */
export function numberIn(cell: string, marks: Marks): number {
  const mark = TWO_WAYS.exec(cell)?.[1] as keyof Marks | undefined;
  if (mark) {
    return marks[mark]
      ? Number(cell.replace("−", "-").replace(mark, marks[mark] === "decimal" ? "." : ""))
      : NaN;
  }
  if (PLAIN.test(cell)) {
    const value = Number(cell.includes(",") ? cell.replace(",", ".") : cell);
    return Number.isFinite(value) ? value : NaN;
  }
  const complex = complexIn(cell);
  if (complex) return complex[1] === 0 ? complex[0] : NaN;
  // Fortran writes D for the exponent, and spreadsheets mark text with an apostrophe.
  return parseNumber(cell.replace(/(?<=[\d.])d(?=[+-]?\d)/i, "e").replace(/^'|'$/g, "")).value ?? NaN;
}

export const looksNumeric = (cell: string): boolean =>
  !cell.endsWith(",") && (!isNaN(numberIn(cell, ANY_MARKS)) || complexIn(cell) !== null);

/** Whether the cell is empty, or says that there is no value, as NaN and #N/A do. */
export const saysNoValue = (cell: string): boolean => NO_VALUE.test(cell);

/** Why `numberIn` gave NaN. */
export function cellProblem(cell: string): string {
  if (cell === "") return "the cell is empty";
  if (complexIn(cell)) return `${quote(cell)} is a complex number, where a real one is needed`;
  if (!TWO_WAYS.test(cell)) return `${quote(cell)} is not a number`;
  return `${quote(cell)} can be read in two ways; save the table with one decimal mark and no thousands separator`;
}

export function detectMarks(rows: string[][], commaIsLikelyDecimal: boolean): Marks {
  const decimal = new Set<string>();
  const thousands = new Set<string>();
  let twoWayCells = 0;
  const twoWayColumns = new Set<number>();
  const hundredsColumns = new Set<number>();
  for (const cells of rows) {
    cells.forEach((cell, column) => {
      if (/^-?\d{3}$/.test(cell)) hundredsColumns.add(column);
      if (!/[.,]/.test(cell) || !looksNumeric(cell)) return;
      const grouping = GROUPED.exec(cell)?.[1];
      const last = cell.replace(/[^.,]/g, "").slice(-1);
      if (grouping) thousands.add(grouping);
      if (TWO_WAYS.test(cell)) {
        twoWayColumns.add(column);
        twoWayCells++;
      } else if (last !== grouping) decimal.add(last);
    });
  }
  // A column of 596 and 6.671 is most likely whole numbers in groups, but only many such cells prove it.
  const mayBeGrouped = [...twoWayColumns].some((column) => hundredsColumns.has(column));
  const meaning = (mark: string, likelyDecimal: boolean): Marks["."] => {
    if (thousands.has(mark)) return decimal.has(mark) ? null : "thousands";
    if (decimal.has(mark)) return "decimal";
    if (mayBeGrouped && decimal.size === 0 && twoWayCells >= CELLS_THAT_PROVE_GROUPS) return "thousands";
    return likelyDecimal && decimal.size === 0 && !mayBeGrouped ? "decimal" : null;
  };
  return { ".": meaning(".", true), ",": meaning(",", commaIsLikelyDecimal) };
}

const FILL_VALUES = [
  32_767,
  32_768,
  65_535,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
  1e20,
  1e30,
  9.96921e36,
  3.402823e38,
];

/** Whether a number is one that archives write for "no data". Some are honest values too: the caller must judge. */
export function looksLikeFill(value: number): boolean {
  const size = Math.abs(value);
  if (size < 99) return false;
  return /^9+(?:\.9+)?$/.test(String(size)) || FILL_VALUES.some((fill) => Math.abs(size / fill - 1) < 1e-6);
}
