/** Works out how a table is written from its first lines: delimiter, decimal mark, title and header. */
import { InputError } from "../input-error.ts";
import { quote } from "../format.ts";
import { findUnit } from "../units.ts";
import { cellsOf, type Delimiter, filledWidth, type Line } from "./lines.ts";
import { detectMarks, looksNumeric, type Marks, saysNoValue } from "./numbers.ts";
import { namesFrom, settingIn, type Settings, settingsIn } from "./settings.ts";

export interface Layout {
  delimiter: Delimiter;
  marks: Marks;
  /** The number of cells in most rows. */
  width: number;
  /** One a column; none without a header. */
  names: string[];
  /** The header as written, to know it where joined files repeat it. */
  headerText: string | null;
  /** The number of the first line of data. */
  firstLine: number;
  /** Of the analyser that wrote the table, if one did. */
  settings?: Settings;
}

/** Enough to outnumber any title, and few enough to be quick on wide tables. */
const SAMPLED_CHARACTERS = 100_000;

const MOST_SETTINGS = 300;

const countNumbers = (cells: string[]): number => cells.filter(looksNumeric).length;

interface Split {
  delimiter: Delimiter;
  /** A row has at least this many. */
  leastNumbers: number;
  width: number;
  /** The rows of that width, each counting by its share of numbers. */
  score: number;
  rows: number;
}

function trySplit(lines: Line[], delimiter: Delimiter, leastNumbers: number): Split {
  const splits = new Map<number, Split>();
  let best: Split = { delimiter, leastNumbers, width: 0, score: 0, rows: 0 };
  for (const { text } of lines) {
    const cells = cellsOf(text, delimiter);
    const [numbers, width] = [countNumbers(cells), filledWidth(cells)];
    if (numbers < leastNumbers) continue;
    const split = splits.get(width) ?? { delimiter, leastNumbers, width, score: 0, rows: 0 };
    splits.set(width, split);
    split.score += numbers / width;
    if (++split.rows > best.rows) best = split;
  }
  return best;
}

/** Commas and spaces also stand inside numbers, so the other delimiters win wherever they make a table. */
function chooseSplit(lines: Line[]): Split {
  const [tab, semicolon, bar, comma, space] = (["\t", ";", "|", ",", " "] as const).map((delimiter) =>
    trySplit(lines, delimiter, 2),
  );
  const loose = space.score > comma.score ? space : comma;
  const firm = [semicolon, bar, tab].reduce((best, split) => (split.rows > best.rows ? split : best));
  if (firm === tab && space.rows > tab.rows) return space;
  if (firm.rows > 0 && 2 * firm.rows >= loose.rows) return firm;

  const lone = (["\t", ";", ","] as const)
    .map((delimiter) => trySplit(lines, delimiter, 1))
    .reduce((best, split) => (split.rows > best.rows ? split : best));
  return lone.rows > 2 * loose.rows || isColumnOfFractions(lines) ? lone : loose;
}

/** Rows such as "0,25" are one number each, not two, if nearly all of them start with the same zero. */
function isColumnOfFractions(lines: Line[]): boolean {
  const rows = lines.map(({ text }) => text.trim()).filter((text) => /^-?\d/.test(text));
  if (rows.length > 2 && rows.every((text) => /^-?\d+,[\de-]+[+-]\d+,[\de-]+[ij]$/i.test(text))) return true;
  const fractions = rows.filter((text) => /^-?0,/.test(text));
  return fractions.length > 2 && rows.every((text) => /^-?(?:[01]|\d,\d+e-\d+|0,\d+|1,0+)$/i.test(text));
}

/** In a table of spaces, "time (ns)" and "wave height" are each one name. */
function namesIn(text: string, { delimiter, width }: Split): string[] | null {
  const readings = [cellsOf(text, delimiter)];
  if (delimiter === " ") {
    readings.push(text.trim().split(/(?<!,)\s+(?![\s([])/), text.trim().split(/\s{2,}|\t/));
  }
  if (delimiter !== ",") readings.push(cellsOf(text, ","));
  const fits = (cells: string[]): boolean =>
    filledWidth(cells) === width ||
    (delimiter !== " " && cells === readings[0] && filledWidth(cells) > width);
  return readings.find(fits) ?? null;
}

/** A header that only numbers the columns, as data frames write it. */
export function isNumbering(cells: string[], fewest = 8): boolean {
  const numbers = cells.filter((cell) => cell !== "");
  const first = numbers[0] === "0" ? 0 : 1;
  return numbers.length >= fewest && numbers.every((cell, i) => cell === String(first + i));
}

/** A narrow data frame's header: ",0" over an index, or "0,1" over a row that starts at 0.0 again. */
function isFrameHeader(cells: string[], above: string[], below: string[]): boolean {
  if (!isNumbering(cells, 1) || filledWidth(above) === filledWidth(cells)) return false;
  return cells[0] === ""
    ? cells[1] === "0"
    : cells[0] === "0" && cells.length > 1 && /^0[.,]0+$/.test(below[0]);
}

function firstDataIndex(lines: Line[], split: Split): number {
  const cellsAt = (index: number): string[] => cellsOf(lines[index]?.text ?? "", split.delimiter);
  const isData = (index: number): boolean => {
    const cells = cellsAt(index).filter((cell) => cell !== "");
    const values = cells.filter((cell) => looksNumeric(cell) || saysNoValue(cell)).length;
    const isUnits = cells.every((cell) => isUnit(cell) || !(looksNumeric(cell) || saysNoValue(cell)));
    // A damaged first row must not pass for a title, so half of the cells is enough.
    return (
      !lines[index].isComment &&
      !isUnits &&
      !isNumbering(cells) &&
      !isFrameHeader(cellsAt(index), cellsAt(index - 1), cellsAt(index + 1)) &&
      (values >= 2 || 2 * values >= cells.length)
    );
  };
  const isWhole = (index: number): boolean =>
    filledWidth(cellsAt(index)) === split.width && countNumbers(cellsAt(index)) >= split.leastNumbers;
  const isSetting = (index: number): boolean =>
    /^\p{L}/u.test(cellsAt(index)[0]) &&
    !saysNoValue(cellsAt(index)[0]) &&
    settingsIn(lines.slice(0, Math.min(index + 1, MOST_SETTINGS))) !== null;
  const firstWhole = lines.findIndex(
    (line, index) => isData(index) && isWhole(index) && !(settingIn(line) && isSetting(index)),
  );
  let first = Math.max(firstWhole, 0);
  for (
    let index = first - 1;
    index >= 0 && (lines[index].isComment || (isData(index) && !isSetting(index)));
    index--
  ) {
    if (!lines[index].isComment) first = index;
  }
  return first;
}

const isUnit = (name: string): boolean =>
  findUnit(name) !== undefined || /^(?:[([].*[)\]]|d[bB].*|дБ.*|[mk]?[VВ]|volts?|a\.?u\.?|-?)$/i.test(name);

/** The nearest line above the data that has a name for each column, with a line of units if one follows it. */
function headerOf(above: Line[], split: Split): Pick<Layout, "names" | "headerText"> {
  const headers = [false, true].flatMap((comments) =>
    above
      .filter(({ isComment }) => isComment === comments)
      .slice(-2)
      .reverse()
      .flatMap(({ text, number }) => {
        const names = namesIn(text, split);
        return names ? [{ names: names.slice(0, filledWidth(names)), text, number }] : [];
      }),
  );
  if (headers.length === 0) return { names: [], headerText: null };
  const [last, before] = headers;
  const isUnits = before?.number === last.number - 1 && last.names.every(isUnit);
  const names = isUnits ? before.names.map((name, i) => `${name} ${last.names[i] ?? ""}`.trim()) : last.names;
  return { names, headerText: last.text };
}

/** "0,5,1,25" under two names is two numbers with decimal commas, and no rule can split it safely. */
function refuseCommasInBothRoles(
  header: Line | undefined,
  rows: string[][],
  { delimiter, width }: Split,
): void {
  if (delimiter !== "," || !header) return;
  const names = filledWidth(cellsOf(header.text, ","));
  const hasPoints = rows.some((cells) => cells.some((cell) => cell.includes(".")));
  if (names < 2 || names >= width || width > 2 * names || hasPoints) return;
  throw new InputError(
    `Line ${header.number} names ${names} columns, but the rows have ${width} values. If commas are both ` +
      "the delimiter and the decimal mark, save the table with semicolons or tabs between its columns.",
  );
}

export function detectLayout(all: Iterable<Line>): Layout {
  const [lines, sample]: Line[][] = [[], []];
  let characters = 0;
  for (const line of all) {
    lines.push(line);
    if (line.isComment) continue;
    if ((characters += line.text.length) >= SAMPLED_CHARACTERS && sample.length >= 9) break;
    sample.push(line);
  }
  if (sample.length === 0) throw new InputError("The table is empty.");
  const split = chooseSplit(sample);
  if (split.rows === 0) {
    const { number, text } = sample[Math.min(1, sample.length - 1)];
    throw new InputError(`No line holds a row of numbers. Line ${number} reads ${quote(text)}.`);
  }
  const { delimiter, width } = split;
  const first = firstDataIndex(lines, split);
  const firstLine = lines[first].number;
  const rows = sample.filter(({ number }) => number >= firstLine).map(({ text }) => cellsOf(text, delimiter));
  const above = lines.slice(0, first);
  const settings = settingsIn(above.slice(0, MOST_SETTINGS));
  const layout = { delimiter, marks: detectMarks(rows, delimiter === ";"), width, firstLine };
  if (!settings) {
    refuseCommasInBothRoles(above.at(-1), rows, split);
    return { ...layout, ...headerOf(above, split) };
  }
  // "Detector,RMS" has a cell for each column, and still names none.
  const isWords = ({ text }: Line): boolean => countNumbers(cellsOf(text, delimiter)) === 0;
  const below = above.slice(above.findLastIndex((line) => settingIn(line) ?? !isWords(line)) + 1);
  const { names, headerText } = headerOf(below, split);
  return { ...layout, settings, headerText, names: namesFrom(settings, names, width) };
}
