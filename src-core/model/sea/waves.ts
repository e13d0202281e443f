/**
 * From a look's flat-sea response w on the rings to its profile p, which is w convolved with the waves' Gaussian.
 * That is linear and the same for every look, so it is kept as a matrix.
 */
import { bisectRight } from "d3-array";
import { FULL_ORDER, gaussPanels } from "../../numerics/gauss.ts";
import { addValueAt, setFormOfSlope } from "../../numerics/lagrange.ts";
import { normalDensity } from "../../numerics/special.ts";
import type { Rings } from "./rings.ts";

/**
 * A row for each ring from `firstRing` on. Its columns are the ring's part in p at each point, then in −p′, then in
 * p″/2, as far as these terms were asked for.
 */
export interface RingMatrix {
  firstRing: number;
  values: Float64Array;
}

/** A panel of nodes integrates this many standard deviations of the Gaussian to 1e-10. */
const SPREADS_A_PIECE = 7;
const PIECE = gaussPanels(0, 1, 1);

/** The rings are a quadrature of the convolution as they stand. */
function summed({ near, profile }: Rings, delays: number[], terms: number): RingMatrix {
  const { spread, edgeReach } = profile;
  const count = delays.length;
  const firstRing = bisectRight(near.positions, Math.min(...delays) - edgeReach);
  const end = bisectRight(near.positions, Math.max(...delays) + edgeReach);
  const values = new Float64Array((end - firstRing) * terms * count);
  for (let ring = firstRing, row = 0; ring < end; ring++, row += terms * count) {
    const position = near.positions[ring];
    const weight = near.weights[ring] / spread;
    for (let i = 0; i < count; i++) {
      const x = (delays[i] - position) / spread;
      if (Math.abs(x * spread) > edgeReach) continue;
      const value = weight * normalDensity(x);
      values[row + i] = value;
      if (terms > 1) values[row + count + i] = (value * x) / spread;
      if (terms > 2) values[row + 2 * count + i] = (value * (x * x - 1)) / (2 * spread * spread);
    }
  }
  return { firstRing, values };
}

/** Adds to a form the integral of the waves' Gaussian about `delay` times the polynomial on a panel of rings. */
function addConvolution(
  form: Float64Array,
  { profile }: Rings,
  delay: number,
  from: number,
  to: number,
): void {
  const { spread, edgeReach } = profile;
  if (spread === 0) return addValueAt(form, (delay - from) / (to - from), 1);
  const first = Math.max(from - delay, -edgeReach) / spread;
  const length = Math.min(to - delay, edgeReach) / spread - first;
  const pieces = Math.ceil(length / SPREADS_A_PIECE - 1e-9);
  for (let piece = 0; piece < pieces; piece++) {
    for (let k = 0; k < FULL_ORDER; k++) {
      const x = first + (length * (piece + PIECE.positions[k])) / pieces;
      const weight = (length * PIECE.weights[k] * normalDensity(x)) / pieces;
      addValueAt(form, (delay - from + x * spread) / (to - from), weight);
    }
  }
}

/**
 * w is a polynomial on each panel of rings, and the derivatives are taken on it, since those of so narrow a
 * Gaussian would cancel. On a calm sea this leaves out the point terms of w's step: see `stepMatrix`.
 */
function interpolated(rings: Rings, delays: number[], terms: number): RingMatrix {
  const { spread, edgeReach } = rings.profile;
  const { cuts } = rings.near;
  const firstPanelAt = (delay: number) => Math.max(bisectRight(cuts, delay - edgeReach) - 1, 0);
  const endPanelAt = (delay: number) => Math.min(bisectRight(cuts, delay + edgeReach), cuts.length - 1);
  const count = delays.length;
  const firstPanel = firstPanelAt(Math.min(...delays));
  const values = new Float64Array(
    (endPanelAt(Math.max(...delays)) - firstPanel) * FULL_ORDER * terms * count,
  );
  const forms = [0, 1, 2].map(() => new Float64Array(FULL_ORDER));

  delays.forEach((delay, i) => {
    for (let panel = firstPanelAt(delay), end = endPanelAt(delay); panel < end; panel++) {
      addConvolution(forms[0].fill(0), rings, delay, cuts[panel], cuts[panel + 1]);
      for (let term = 1; term < terms; term++) {
        setFormOfSlope(forms[term], forms[term - 1], cuts[panel + 1] - cuts[panel]);
        if (panel > 0 || spread === 0) continue;
        // w steps up at 0, which puts the Gaussian into p′ and its slope into p″.
        const impulse = normalDensity(delay / spread) / spread;
        addValueAt(forms[term], 0, term === 1 ? impulse : (-impulse * delay) / spread ** 2);
      }
      for (let term = 0; term < terms; term++) {
        const factor = term === 0 ? 1 : term === 1 ? -1 : 1 / 2;
        const start = ((panel - firstPanel) * FULL_ORDER * terms + term) * count + i;
        for (let j = 0; j < FULL_ORDER; j++) values[start + j * terms * count] = factor * forms[term][j];
      }
    }
  });
  return { firstRing: firstPanel * FULL_ORDER, values };
}

/** For points at these delays after the edge. */
export const waveMatrix = (rings: Rings, delays: number[], terms: number): RingMatrix =>
  (rings.interpolated ? interpolated : summed)(rings, delays, terms);

/** A calm sea's p′ holds an impulse, and p″ its derivative too. Three points at −gap, 0 and gap stand for them. */
export function stepMatrix({ near }: Rings, gap: number, terms: number): RingMatrix {
  const [height, slope] = [0, 1].map(() => new Float64Array(FULL_ORDER));
  addValueAt(height, 0, 1);
  setFormOfSlope(slope, height, near.cuts[1]);
  const rows = Array.from(height, (w, j) =>
    [0, 0, 0, 0, -w, 0, w / (4 * gap), slope[j] / 2, -w / (4 * gap)].slice(0, 3 * terms),
  );
  return { firstRing: 0, values: Float64Array.from(rows.flat()) };
}
