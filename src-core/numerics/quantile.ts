/** A quantile of ascending values, at least one, on straight lines between them. */
export function quantile(ascending: ArrayLike<number>, share: number): number {
  const position = share * (ascending.length - 1);
  const below = ascending[Math.floor(position)];
  return below + (position % 1) * (ascending[Math.ceil(position)] - below);
}

/** Of values in any order; null where there are none. */
export const median = (values: ArrayLike<number>): number | null =>
  values.length === 0 ? null : quantile(Float64Array.from(values).sort(), 0.5);
