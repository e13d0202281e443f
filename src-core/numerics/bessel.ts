import { evenTable } from "./even-table.ts";

const ASYMPTOTIC_FROM = 50;
const QUARTER_TURN_STEPS = 32;

/** J0(x) is the mean of cos(x·sin φ), and evenly spaced angles give the mean of a periodic function exactly. */
const nearOrigin = evenTable(
  (x) => {
    let sum = 0;
    for (let i = 0.5; i < QUARTER_TURN_STEPS; i++)
      sum += Math.cos(x * Math.sin((Math.PI * i) / (2 * QUARTER_TURN_STEPS)));
    return sum / QUARTER_TURN_STEPS;
  },
  1,
  11,
);

/** J0(√square), which is I0(√−square) for a negative square. Good to about 1e-14. */
export function besselJ0OfRoot(square: number): number {
  if (square <= 0) {
    let sum = 1;
    for (let k = 1, term = 1; term > 1e-17 * sum; k++) sum += term *= -square / (4 * k * k);
    return sum;
  }
  const x = Math.sqrt(square);
  if (x < ASYMPTOTIC_FROM) return nearOrigin(x);
  // Hankel's expansions of the modulus and the phase.
  const y = 1 / square;
  const modulus = 1 + y * (-1 / 16 + y * (53 / 512 - (y * 4447) / 8192));
  const lag = (1 / 8 + y * (-25 / 384 + y * (1073 / 5120 - (y * 375_733) / 229_376))) / x;
  return Math.sqrt(2 / (Math.PI * x)) * modulus * Math.cos(x - Math.PI / 4 - lag);
}
