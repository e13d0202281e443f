import { findUnit, type Unit } from "../units.ts";

/** The unit of `quantity` that a column's name gives: "time (ns)", "swh_m", "f, МГц" or "rangeStdCm". */
export function unitInName(name: string, quantity: string): Unit | undefined {
  const words = name.replace(/(?<=[a-z]{2})(?=[A-Z])/g, " ").match(/\p{L}+/gu) ?? [];
  // A lone letter that comes first is a symbol, as in "s(t)".
  const candidates = words.filter((word, place) => place > 0 || word.length > 1 || words.length === 1);
  const spelt = candidates.map((word) => findUnit(LONG_NAMES.find(([long]) => long.test(word))?.[1] ?? word));
  return spelt.findLast((unit) => unit?.quantity === quantity);
}

const LONG_NAMES: [RegExp, string][] = [
  [/^met(?:er|re)s?$/i, "m"],
  [/^centimet(?:er|re)s?$/i, "cm"],
  [/^millimet(?:er|re)s?$/i, "mm"],
  [/^sec(?:ond)?s?$/i, "s"],
  [/^(?:nanosecond|nsec)s?$/i, "ns"],
  [/^(?:microsecond|usec)s?$/i, "us"],
];

/** How many of the unit `to` make one `from`; both are known spellings of one quantity. */
export const unitFactor = (from: string, to: string): number =>
  (findUnit(from)?.size ?? NaN) / (findUnit(to)?.size ?? NaN);

/** Drops the binary dust that a change of unit leaves, so that the project file stays readable. */
export const tidy = (value: number): number => Number(value.toPrecision(12));
