/** Which columns of a table are the gates. Taking another column for one would shift every epoch, so nothing is guessed. */
import { group, median, pairs, range } from "d3-array";
import { formatCount, quote } from "../../../../text/format.ts";
import { InputError } from "../../../../text/input-error.ts";
import type { Track } from "../columns.ts";
import type { RetrackPlan } from "../plan.ts";

const TRACK_NAMES = {
  time: /^(?:time|utc|tai|t|seconds|время)(?!\p{L})|^timestamp|^date/iu,
  latitude: /^(?:lat|latitude|широта)(?!\p{L})/iu,
  longitude: /^(?:lon|long|longitude|долгота)(?!\p{L})/iu,
};

const NAME_THEM = "Name the gates' columns (--columns FIRST-LAST, or Read as… in the window)";
/** So many numbered names are no accident. */
const FEWEST_NUMBERED = 8;
const FEWEST_COUNTED = 5;
const OUTER_COLUMNS = 4;

/** Like an index or a clock, which may skip now and then. Power never rises so evenly. */
export function countsUp(values: number[]): boolean {
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const usual = median(steps) ?? 0;
  const even = steps.filter((step) => Math.abs(step - usual) <= 0.02 * usual).length;
  return (
    values.length >= FEWEST_COUNTED &&
    usual > 0 &&
    steps.every((step) => step > 0) &&
    even >= 0.8 * steps.length
  );
}

/** The last number in a name. A dash after a letter is no sign. */
const NUMBER_IN_NAME = /(?:(?<![\p{L}\d])-)?\d+(?:[.,]\d+)?(?=\D*$)/u;

/** Columns whose names differ only by a number, in that number's order: a sort by name puts gate_10 before gate_2. */
function numberedSets(names: string[]): { column: number; number: number }[][] {
  const numbered = names.flatMap((name, column) => {
    const number = NUMBER_IN_NAME.exec(name)?.[0].replace(",", ".");
    return number === undefined
      ? []
      : [{ column, number: Number(number), stem: name.toLowerCase().replace(NUMBER_IN_NAME, "#") }];
  });
  return [...group(numbered, ({ stem }) => stem).values()]
    .filter(({ length }) => length >= FEWEST_NUMBERED)
    .map((set) => set.sort((a, b) => a.number - b.number))
    .sort((a, b) => b.length - a.length);
}

/** Null where the header does not number the gates. */
function gatesByName(names: string[], samples: number): number[] | null {
  const sets = numberedSets(names);
  const fitting = sets.filter(({ length }) => length === samples);
  const set = fitting.at(0) ?? sets.at(0);
  if (!set) return null;
  const nameAt = (i: number): string => quote(names[set[i].column]);
  if (fitting.length > 1) {
    throw new InputError(
      `The header has two sets of gates, from ${nameAt(0)} and from ${quote(names[fitting[1][0].column])}. ${NAME_THEM}.`,
    );
  }
  const steps = set.slice(1).map(({ number }, i) => number - set[i].number);
  const usual = median(steps) ?? 0;
  const odd = steps.findIndex((step) => step === 0 || step > 1.5 * usual);
  if (odd < 0) return set.map(({ column }) => column);
  throw new InputError(
    `The header's gates go from ${nameAt(odd)} to ${nameAt(odd + 1)}, so one is missing or repeated.`,
  );
}

export const trackColumns = (names: string[]): Track<number> =>
  Object.fromEntries(
    Object.entries(TRACK_NAMES)
      .map(([field, name]) => [field, names.findIndex((own) => name.test(own))] as const)
      .filter(([, column]) => column >= 0),
  );

export function wrongGateCount(
  gates: number,
  samples: number,
  advice = "Set its number of samples to match.",
): InputError {
  return new InputError(
    `The echoes have ${formatCount(gates)} ${gates === 1 ? "gate" : "gates"}, but the scenario has ${samples} samples. ${advice}`,
  );
}

/** The column of each gate, from 0. `columnAt` gives a column's first values. */
export function gateColumnsOf(
  { setup, firstColumn }: RetrackPlan,
  { width, names }: { width: number; names: string[] },
  columnAt: (column: number) => number[],
): number[] {
  const { samples } = setup.window;
  if (firstColumn !== undefined) {
    if (firstColumn - 1 + samples <= width) return range(firstColumn - 1, firstColumn - 1 + samples);
    throw new InputError(
      `The gates cannot be columns ${firstColumn}–${firstColumn + samples - 1}: there are ${formatCount(width)} columns.`,
    );
  }
  // A program numbers all of its columns alike, so the numbers in them must agree with the header.
  const named = gatesByName(names.slice(0, width), samples);
  const columns = named ?? range(width);
  const counts = (column: number): boolean =>
    [1, -1].some((sign) => countsUp(columnAt(column).map((value) => sign * value)));
  const ends = [...columns.slice(0, OUTER_COLUMNS), ...columns.slice(-OUTER_COLUMNS)];
  // Computed echoes may follow a sweep, and then every gate changes steadily.
  const steps = new Set(pairs(columnAt(columns[columns.length >> 1]), (a, b) => Math.sign(b - a)));
  const counter = steps.size === 1 && !steps.has(0) ? undefined : ends.find(counts);
  if (columns.length === samples && counter === undefined) return columns;
  if (columns.length === samples + 1 && counter === columns[0] && !ends.slice(1).some(counts))
    return columns.slice(1);
  if (counter !== undefined) {
    throw new InputError(
      `Column ${counter + 1} of the ${formatCount(width)} changes evenly, like an index, a time or a position, so it is no gate. ${NAME_THEM}. ` +
        `The scenario must have as many samples as there are gates, and has ${samples}.`,
    );
  }
  if (columns.length < samples || (named && named.length < width)) {
    throw wrongGateCount(
      columns.length,
      samples,
      "If those are one whole echo, set its number of samples to match.",
    );
  }
  throw new InputError(
    `The rows have ${formatCount(width)} values, but the scenario has ${samples} samples. ${NAME_THEM}. ` +
      "Only if every column is a gate, set the scenario's number of samples to match.",
  );
}

export function gateColumnNotes(gates: number[], width: number): string[] {
  const [first, last] = [Math.min(...gates), Math.max(...gates)];
  if (gates.some((column, gate) => column !== first + gate))
    return ["The gates are taken in the order of the numbers in their names."];
  return width > gates.length
    ? [`The gates are columns ${first + 1}–${last + 1} of ${formatCount(width)}.`]
    : [];
}
