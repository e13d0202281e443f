/** A quantile of ascending values, at least one, on straight lines between them. */
export function quantile(ascending: ArrayLike<number>, share: number): number {
  const position = share * (ascending.length - 1);
  const below = ascending[Math.floor(position)];
  return below + (position % 1) * (ascending[Math.ceil(position)] - below);
}
