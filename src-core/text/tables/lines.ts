/** From text to lines, and from a line to its cells. */
import Papa from "papaparse";
import { withComplexJoined } from "./complex.ts";

/** A space stands for any run of white space. */
export type Delimiter = "\t" | ";" | "|" | "," | " ";

export interface Line {
  /** Counted from 1, as an editor shows it. */
  number: number;
  /** Without its comment mark, if it has one: a header is often written as a comment. */
  text: string;
  isComment: boolean;
}

/** A spreadsheet's error values start with # too. */
const COMMENT_MARK = /^\s*"?(?:#+(?!N\/A|DIV\/0|[A-ZА-Я]+[!?]|Н\/Д|ДЕЛ\/0|#*(?:[;,\t]|$))|%+|\/\/|!)\s*/;
const TRAILING_COMMENT = /\s(?:#|%|\/\/) [^"]*$/;
/** Blank, a row of empty cells, a rule, or the end-of-file mark of old programs. */
const NO_CONTENT = /^(?:[\s;,|"#`]|\p{Cc})*$|^[\s|:+]*[-=_*]{3}[-=_*\s|:+]*$/u;
const OPEN_QUOTE = /(?:^|[\t;|,]) *"(?:[^"]|"")*$/;
/** A vector as Python and MATLAB print it. */
const BRACKETED = /^\s*\[(\s*[-+.(\d][^[\]]*)\];?\s*$/;
const MOST_LINES_IN_A_CELL = 10;

/** The lines that hold anything. A quoted cell with line breaks in it stays in one line. */
export function linesOf(text: string): Line[] {
  const raw = text.split("\n");
  const lines: Line[] = [];
  const hasOddQuotes = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  for (let i = 0; i < raw.length; i++) {
    const number = i + 1;
    let line = raw[i];
    if (hasOddQuotes(line) && OPEN_QUOTE.test(line)) {
      const more = raw.slice(i + 1, i + MOST_LINES_IN_A_CELL).findIndex(hasOddQuotes) + 1;
      // Two rows that each have a stray quote must not swallow those between them.
      if (more > 0 && !OPEN_QUOTE.test(raw[i + more])) {
        line = raw.slice(i, i + more + 1).join(" ");
        i += more;
      }
    }
    if (NO_CONTENT.test(line)) continue;
    const mark = COMMENT_MARK.exec(line);
    lines.push({ number, text: mark ? line.slice(mark[0].length) : line, isComment: mark !== null });
  }
  return lines;
}

/** The cells of a line, trimmed and unquoted. Empty ones at the end are kept. */
export function cellsOf(text: string, delimiter: Delimiter): string[] {
  const uncommented = /[#%/]/.test(text) ? text.replace(TRAILING_COMMENT, "") : text;
  const bare = withComplexJoined(uncommented.replace(BRACKETED, "$1"));
  const line = delimiter === " " ? bare.trim().replace(/[ \t]+/g, " ") : bare;
  const cells = line.includes('"')
    ? Papa.parse<string[]>(line.replaceAll(`${delimiter} "`, `${delimiter}"`), { delimiter }).data[0]
    : line.split(delimiter);
  return /\s/.test(line) ? cells.map((cell) => cell.trim()) : cells;
}

/** How many cells there are up to the last that holds anything. */
export const filledWidth = (cells: string[]): number => cells.findLastIndex((cell) => cell !== "") + 1;
