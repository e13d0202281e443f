import { extent as extentIfAny } from "d3-array";

/** The least and the greatest, of a list that must have some. */
export function extent(values: number[]): [number, number] {
  const ends = extentIfAny(values);
  if (ends[0] === undefined) throw new RangeError("A list with no numbers has no extent.");
  return ends;
}

/** Each value once. */
export const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** `steps` + 1 values, with both ends exact. */
export function evenlySpaced(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

export const sameItems = (one: unknown[], other: unknown[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

/** At most `most` items, evenly spread, with both ends. */
export function thinned<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  // Equal steps read best, so give up a few items for them.
  const fewest = Math.ceil(0.6 * most);
  let steps = most - 1;
  while (steps >= fewest && (items.length - 1) % steps !== 0) steps--;
  if (steps < fewest) steps = most - 1;
  return Array.from({ length: steps + 1 }, (_, i) => items[Math.round((i * (items.length - 1)) / steps)]);
}

/** Over the length of the first. */
export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < one.length; i++) sum += one[i] * other[i];
  return sum;
}
