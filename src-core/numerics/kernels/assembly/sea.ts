// The sea's profile is needed at thousands of nodes for every curve, so it is here, where nothing has to warm up.
import { get, set } from "./vectors";

const INVERSE_SQRT_2PI: f64 = 0.3989422804014327;

/** The standard normal distribution below x, given its density there. The lower tail keeps 13 digits. */
function belowWithDensity(x: f64, density: f64): f64 {
  const square = x * x;
  if (square < 6) {
    let sum = x;
    for (let term = x, k: f64 = 3; abs(term) > 1e-17; k += 2) {
      term *= square / k;
      sum += term;
    }
    return 0.5 + density * sum;
  }
  // Laplace's continued fraction for the tail over the density, summed from its far end as a ratio.
  let numerator = abs(x);
  let denominator: f64 = 1;
  for (let k = floor(12 + 330 / square); k > 0; k--) {
    const next = abs(x) * numerator + k * denominator;
    denominator = numerator;
    numerator = next;
  }
  const tail = density > 0 ? (density * denominator) / numerator : 0;
  return x < 0 ? tail : 1 - tail;
}

export function normalBelow(x: f64): f64 {
  return belowWithDensity(x, INVERSE_SQRT_2PI * Math.exp((-x * x) / 2));
}

/**
 * p = gain·Σ (lean^m/m!)·E_m at `count` positions less `edge`, where E_m is exp(−βu)·(βu)^m/m! convolved with a
 * Gaussian of standard deviation `spread`. Each E_m follows from the two before it, with the Gaussian over β as
 * E₋₁, and its derivative is β·(E_{m−1} − E_m). `terms` gets four arrays, each times the weights: p, −p′, p″/2,
 * and gain·Σ (lean^m/m!)·(tilt + m·tiltStep)·E_{m+1} − loss·p.
 */
export function seaTerms(
  terms: usize,
  positions: usize,
  weights: usize,
  count: i32,
  edge: f64,
  spread: f64,
  beta: f64,
  gain: f64,
  lean: f64,
  tilt: f64,
  tiltStep: f64,
  loss: f64,
): void {
  const blur = beta * beta * spread * spread;
  for (let i = 0; i < count; i++) {
    const u = get(positions, i) - edge;
    const mean = beta * u - blur;
    let current = spread > 0 || u >= 0 ? Math.exp(-mean - blur / 2) : 0;
    let previous: f64 = 0;
    let beforePrevious: f64 = 0;
    if (spread > 0) {
      const x = mean / (beta * spread);
      const density = INVERSE_SQRT_2PI * Math.exp((-x * x) / 2);
      previous = (current * density) / (beta * spread);
      beforePrevious = previous * (1 - u / (beta * spread * spread));
      current *= belowWithDensity(x, density);
    }
    let value: f64 = 0;
    let slope: f64 = 0;
    let curvature: f64 = 0;
    let tilted: f64 = 0;
    for (let m: f64 = 0, factor = gain; factor > 0; m++) {
      const next = (mean * current + blur * previous) / (m + 1);
      value += factor * current;
      slope += factor * (previous - current);
      curvature += factor * (beforePrevious - 2 * previous + current);
      tilted += factor * next * (tilt + m * tiltStep);
      if (m > 2 && factor * (abs(current) + abs(previous)) <= 1e-16 * abs(value)) break;
      beforePrevious = previous;
      previous = current;
      current = next;
      factor *= lean / (m + 1);
    }
    const weight = get(weights, i);
    set(terms, i, weight * value);
    set(terms, count + i, -weight * beta * slope);
    set(terms, 2 * count + i, (weight * beta * beta * curvature) / 2);
    set(terms, 3 * count + i, weight * (tilted - loss * value));
  }
}
