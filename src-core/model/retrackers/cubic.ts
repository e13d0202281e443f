/**
 * Lagrange's weights for the cubic through the points at −1, 0, 1 and 2, at `x`: items 0 to 3 of `out` give
 * its value, and items 4 to 7 its slope.
 */
export function cubicWeights(x: number, out: Float64Array): void {
  out[0] = (-x * (x - 1) * (x - 2)) / 6;
  out[1] = ((x + 1) * (x - 1) * (x - 2)) / 2;
  out[2] = (-(x + 1) * x * (x - 2)) / 2;
  out[3] = ((x + 1) * x * (x - 1)) / 6;
  out[4] = -(3 * x * x - 6 * x + 2) / 6;
  out[5] = (3 * x * x - 4 * x - 1) / 2;
  out[6] = -(3 * x * x - 2 * x - 2) / 2;
  out[7] = (3 * x * x - 1) / 6;
}

/** The same for Hermite's cubic, from the values at 0 and 1 and then the slopes there. */
export function hermiteWeights(x: number, out: Float64Array): void {
  out[0] = (1 + 2 * x) * (1 - x) ** 2;
  out[1] = 1 - out[0];
  out[2] = x * (1 - x) ** 2;
  out[3] = x * x * (x - 1);
  out[4] = 6 * x * (x - 1);
  out[5] = -out[4];
  out[6] = (1 - x) * (1 - 3 * x);
  out[7] = x * (3 * x - 2);
}
