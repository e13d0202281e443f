/** Which columns of a table are the gates. Taking another column for one would shift every epoch, so nothing is guessed. */
import { median, range } from "d3-array";
import { formatCount } from "../../../../text/format.ts";
import { InputError } from "../../../../text/input-error.ts";
import type { Track } from "../columns.ts";
import type { RetrackPlan } from "../plan.ts";

const TRACK_NAMES = {
  time: /^(?:time|utc|tai|t|seconds|время)(?!\p{L})|^timestamp|^date/iu,
  latitude: /^(?:lat|latitude|широта)(?!\p{L})/iu,
  longitude: /^(?:lon|long|longitude|долгота)(?!\p{L})/iu,
};

/** A run of numbered names this long is no accident. */
const SHORTEST_RUN = 8;
const FEWEST_COUNTED = 5;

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

/** The longest run of names that differ only by a rising number: gate_0, gate_1…, or times such as 3.125 ns, 6.25 ns… */
function numberedRun(names: string[]): { first: number; count: number } | null {
  const stems = names.map((name) => name.replace(/[-+]?\d+(?:[.,]\d+)?(?=\D*$)/, "#"));
  let [best, first] = [{ first: 0, count: 0 }, 0];
  stems.forEach((stem, column) => {
    if (stem !== stems[first] || stem === names[column]) first = column;
    if (column - first + 1 > best.count) best = { first, count: column - first + 1 };
  });
  return best.count >= SHORTEST_RUN ? best : null;
}

export const trackColumns = (names: string[]): Track<number> =>
  Object.fromEntries(
    Object.entries(TRACK_NAMES)
      .map(([field, name]) => [field, names.findIndex((own) => name.test(own))] as const)
      .filter(([, column]) => column >= 0),
  );

const span = (first: number, count: number): string => `${first + 1}–${first + count}`;

export function wrongGateCount(
  gates: number,
  samples: number,
  advice = "Set its number of samples to match.",
): InputError {
  return new InputError(
    `The echoes have ${formatCount(gates)} ${gates === 1 ? "gate" : "gates"}, but the scenario has ${samples} samples. ${advice}`,
  );
}

/** The column of gate 0, from 0. `columnAt` gives a column's first values. */
export function firstGateColumnOf(
  { setup, firstColumn }: RetrackPlan,
  { width, names }: { width: number; names: string[] },
  columnAt: (column: number) => number[],
): number {
  const { samples } = setup.window;
  if (firstColumn !== undefined) {
    if (firstColumn - 1 + samples <= width) return firstColumn - 1;
    throw new InputError(
      `The gates cannot be columns ${span(firstColumn - 1, samples)}: there are ${formatCount(width)} columns.`,
    );
  }
  const run = numberedRun(names.slice(0, width));
  if (run?.count === samples) return run.first;
  if (run) throw wrongGateCount(run.count, samples);

  const counter = range(Math.min(width, 4)).findLast((column) => countsUp(columnAt(column)));
  const hasCounter = counter !== undefined && !countsUp(columnAt(width >> 1));
  const option = "Name the gates' columns (--columns FIRST-LAST, or Read as… in the window)";
  if (width === samples && !hasCounter) return 0;
  if (width === samples + 1 && hasCounter && counter === 0) return 1;
  if (hasCounter) {
    throw new InputError(
      `Column ${counter + 1} of the ${formatCount(width)} counts up like an index or a time, so it is no gate. ${option}. ` +
        `The scenario must have as many samples as there are gates, and has ${samples}.`,
    );
  }
  if (width < samples)
    throw wrongGateCount(
      width,
      samples,
      "If each row is one whole echo, set its number of samples to match.",
    );
  throw new InputError(
    `The rows have ${formatCount(width)} values, but the scenario has ${samples} samples. ${option}. ` +
      "Only if every column is a gate, set the scenario's number of samples to match.",
  );
}

export const gateColumnNotes = (first: number, samples: number, width: number): string[] =>
  width > samples ? [`The gates are columns ${span(first, samples)} of ${formatCount(width)}.`] : [];
