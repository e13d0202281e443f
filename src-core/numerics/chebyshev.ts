/** Chebyshev interpolation on [−1, 1], through the extrema cos(πj/m): doubling m keeps every node. */

const nodesByDegree: number[][] = [];

export const chebyshevNodes = (degree: number): readonly number[] =>
  (nodesByDegree[degree] ??= Array.from({ length: degree + 1 }, (_, j) => Math.cos((Math.PI * j) / degree)));

/** The coefficients of the polynomial through `values` at the nodes. The cosine sum for each is itself a series. */
export function chebyshevFit(values: number[]): number[] {
  const degree = values.length - 1;
  const halved = (list: number[]): number[] => list.with(0, list[0] / 2).with(degree, list[degree] / 2);
  const terms = halved(values);
  return halved(chebyshevNodes(degree).map((node) => (2 * chebyshevValue(terms, node)) / degree));
}

/** Clenshaw's recurrence. */
export function chebyshevValue(coefficients: ArrayLike<number>, x: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = coefficients.length - 1; k > 0; k--) {
    const current = coefficients[k] + 2 * x * next - afterNext;
    afterNext = next;
    next = current;
  }
  return coefficients[0] + x * next - afterNext;
}
