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

const hasOddQuotes = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;

/** Where the line that starts at `from` ends. */
function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** The further lines of a quoted cell that is still open where `from` starts one. */
function restOfCell(text: string, from: number): string[] {
  const lines: string[] = [];
  while (from <= text.length && lines.length < MOST_LINES_IN_A_CELL - 1) {
    const line = text.slice(from, endOfLine(text, from));
    lines.push(line);
    // Two rows that each have a stray quote must not swallow those between them.
    if (hasOddQuotes(line)) return OPEN_QUOTE.test(line) ? [] : lines;
    from += line.length + 1;
  }
  return [];
}

/** The lines that hold anything. A quoted cell with line breaks in it stays in one line. */
export function* eachLine(text: string): Generator<Line> {
  for (let [from, number] = [0, 1]; from < text.length; number++) {
    const first = text.slice(from, endOfLine(text, from));
    const rest =
      hasOddQuotes(first) && OPEN_QUOTE.test(first) ? restOfCell(text, from + first.length + 1) : [];
    const line = rest.length > 0 ? [first, ...rest].join(" ") : first;
    const mark = COMMENT_MARK.exec(line);
    if (!NO_CONTENT.test(line))
      yield { number, text: mark ? line.slice(mark[0].length) : line, isComment: mark !== null };
    from += line.length + 1;
    number += rest.length;
  }
}

export const linesOf = (text: string): Line[] => [...eachLine(text)];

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
