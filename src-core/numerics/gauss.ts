/** Gauss–Legendre quadrature. */

export interface Nodes {
  positions: number[];
  weights: number[];
}

export const FULL_ORDER = 16;

/** FULL_ORDER nodes integrate this many cycles of a sinusoid to about 1e-7. */
export const CYCLES_A_PANEL = 4.5;

const rules = new Map<number, Nodes>();

/** The rule on [−1, 1], by Newton's method on the Legendre polynomial. */
function rule(order: number): Nodes {
  const known = rules.get(order);
  if (known) return known;
  const made: Nodes = { positions: [], weights: [] };
  for (let i = 0; i < order; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      let previous = 1;
      let value = x;
      for (let k = 2; k <= order; k++) {
        const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
        previous = value;
        value = next;
      }
      slope = (order * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    made.positions.push(x);
    made.weights.push(2 / ((1 - x * x) * slope * slope));
  }
  rules.set(order, made);
  return made;
}

export function addGaussNodes(nodes: Nodes, from: number, to: number, order: number): void {
  const { positions, weights } = rule(order);
  const half = (to - from) / 2;
  for (let i = 0; i < order; i++) {
    nodes.positions.push(from + half * (1 + positions[i]));
    nodes.weights.push(half * weights[i]);
  }
}

export function gaussPanels(from: number, to: number, panels: number, order = FULL_ORDER): Nodes {
  const nodes: Nodes = { positions: [], weights: [] };
  const width = (to - from) / panels;
  for (let i = 0; i < panels; i++) addGaussNodes(nodes, from + i * width, from + (i + 1) * width, order);
  return nodes;
}

/**
 * The order that does as well on a share of a panel as FULL_ORDER does on the whole.
 * It comes from the error of order q on a sinusoid, about (e·ω·h/4q)^2q for a half-width h.
 * The least order, 4, is exact for the product of two cubics, which is how MSK behaves between its kinks.
 */
export function orderForShare(share: number): number {
  const phase = Math.PI * CYCLES_A_PANEL * share;
  let order = 4;
  while (order < FULL_ORDER && ((Math.E * phase) / (4 * order)) ** (2 * order) > 1e-7) order++;
  return order;
}

export function integrate({ positions, weights }: Nodes, f: (x: number) => number): number {
  let sum = 0;
  for (let i = 0; i < positions.length; i++) sum += weights[i] * f(positions[i]);
  return sum;
}
