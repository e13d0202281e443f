/** CSV that a spreadsheet opens as it is meant, and in which nothing that a user typed can run as a formula. */

export type CsvCell = string | number | null | undefined;

export interface CsvOptions {
  /** A byte-order mark and CRLF: without the mark Excel reads UTF-8 as the system's own code page. */
  excel?: boolean;
  /** Decimal commas, and so semicolons between the cells, as Excel expects in much of the world. */
  decimalComma?: boolean;
  /** Tabs between the cells, for the clipboard: a spreadsheet splits pasted text at nothing else. */
  tabs?: boolean;
}

/** Spreadsheets skip white space before they look for a formula, and some take the full-width signs as well. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Every separator, since the reader's may not be ours. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

/** Those that no cell has a use for, and that a terminal would obey. */
const CONTROLS = /(?![\t\r\n])\p{Cc}/gu;

function cellText(cell: CsvCell, decimalComma: boolean): string {
  if (typeof cell === "number") {
    const text = Number.isFinite(cell) ? String(cell) : "";
    return decimalComma ? text.replace(".", ",") : text;
  }
  const text = (cell ?? "").replace(CONTROLS, "\uFFFD");
  const inert = FORMULA_START.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One line with its ending, for files that are written piece by piece. */
export function csvLine(
  cells: readonly CsvCell[],
  { excel = false, decimalComma = false, tabs = false }: CsvOptions = {},
): string {
  return (
    cells.map((cell) => cellText(cell, decimalComma)).join(tabs ? "\t" : decimalComma ? ";" : ",") +
    (excel ? "\r\n" : "\n")
  );
}

/** A value that does not exist is an empty cell. Text that looks like a formula gets an apostrophe before it. */
export function csvText(
  header: readonly string[],
  rows: readonly (readonly CsvCell[])[],
  options: CsvOptions = {},
): string {
  return (options.excel ? "\uFEFF" : "") + [header, ...rows].map((cells) => csvLine(cells, options)).join("");
}
