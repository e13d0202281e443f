/**
 * The polynomial through values at the Gauss nodes of the panel from 0 to 1. A linear function of that polynomial,
 * such as its value somewhere, is kept as a form: one factor for the value at each node.
 */
import { FULL_ORDER, gaussPanels } from "./gauss.ts";

const NODES = Float64Array.from(gaussPanels(0, 1, 1).positions);
const BARYCENTRIC = NODES.map((x) => 1 / NODES.reduce((all, other) => all * (x - other || 1), 1));

/** Row i gives the slope at node i. */
const SLOPES = Array.from(NODES, (x, i) => {
  const row = NODES.map((other, j) => (i === j ? 0 : BARYCENTRIC[j] / BARYCENTRIC[i] / (x - other)));
  row[i] = -row.reduce((sum, entry) => sum + entry);
  return row;
});

/** Adds `factor` times the value at x to a form. */
export function addValueAt(form: Float64Array, x: number, factor: number): void {
  let product = factor;
  // On a node itself, the tiny distance cancels.
  for (let j = 0; j < FULL_ORDER; j++) product *= x - NODES[j] || 1e-100;
  for (let j = 0; j < FULL_ORDER; j++) form[j] += (product * BARYCENTRIC[j]) / (x - NODES[j] || 1e-100);
}

/** Sets `target` to the same form of the polynomial's slope, on a panel `width` wide. */
export function setFormOfSlope(target: Float64Array, form: Float64Array, width: number): void {
  target.fill(0);
  for (let i = 0; i < FULL_ORDER; i++) {
    const factor = form[i] / width;
    const row = SLOPES[i];
    for (let j = 0; j < FULL_ORDER; j++) target[j] += factor * row[j];
  }
}
