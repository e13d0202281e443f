/** The least and the greatest. A list may be too long to spread into Math.min. */
export const extent = (values: number[]): [number, number] => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

/** Each value once. */
export const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** `steps` + 1 values, with both ends exact. */
export function evenlySpaced(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

export const sameItems = (one: unknown[], other: unknown[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);
