/** Chebyshev interpolation on [−1, 1], through the extrema cos(πj/m): doubling m keeps every node. */

export const chebyshevNode = (j: number, degree: number): number => Math.cos((Math.PI * j) / degree);

/** The coefficients of the polynomial through `values[j]` at `chebyshevNode(j, values.length − 1)`. */
export function chebyshevFit(values: ArrayLike<number>): number[] {
  const degree = values.length - 1;
  const cosines = new Float64Array(2 * degree);
  for (let j = 0; j < 2 * degree; j++) cosines[j] = chebyshevNode(j, degree);
  const coefficients: number[] = [];
  for (let k = 0; k <= degree; k++) {
    let sum = (values[0] + (k % 2 ? -1 : 1) * values[degree]) / 2;
    for (let j = 1; j < degree; j++) sum += values[j] * cosines[(j * k) % (2 * degree)];
    coefficients.push(((k === 0 || k === degree ? 1 : 2) * sum) / degree);
  }
  return coefficients;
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
