/** Tables of the mean power over time, one for each node of a grid of s² and sin²ξ, made when first needed. */
import type { Setup } from "../../scenario/setup.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import { calmEcho, type FineGrid } from "./calm.ts";

/** Item i is the power (i − origin)/perGate gates after the leading edge. */
export interface PowerTable {
  power: Float64Array;
  perGate: number;
  origin: number;
}

/** Nodes of s² are this far apart in ln(1 + s²/detail²). */
export const SPREAD_STEP = 1 / 16;

/** Points of a table in the width of its leading edge. Cubic interpolation then errs by about 10⁻⁵. */
const POINTS_PER_WIDTH = 5;
/** Wider pulses may still have corners, as a rectangular chip's has. In cells. */
const COARSEST_DETAIL = 0.4;
/** The grid holds at least this many cells of sidelobes each side. */
const LEAST_REACH = 256;
const GAUSSIAN_REACH = 6;
const MOST_STORED_VALUES = 4e6;

/** The σ of the Gaussian that has the half-power width of the square of `shape`, in cells. */
export function gaussianWidth(shape: (time: number) => number): number {
  let time = 1e-3;
  while (shape(time) > Math.SQRT1_2 * shape(0)) time *= 1.05;
  return time / Math.sqrt(2 * Math.LN2);
}

/** `values` under a Gaussian of `sigma` points, at every `stride`th point up to `reach` strides from their middle. */
function smoothed(values: Float64Array, sigma: number, stride: number, reach: number): Float64Array {
  const taps = Math.ceil(GAUSSIAN_REACH * sigma);
  const kernel = Float64Array.from({ length: taps + 1 }, (_, j) =>
    j === 0 ? 1 : Math.exp(-0.5 * (j / sigma) ** 2),
  );
  const area = 2 * kernel.reduce((sum, value) => sum + value) - 1;
  const result = new Float64Array(2 * reach + 1);
  for (let i = 0; i < result.length; i++) {
    const centre = (values.length >> 1) + (i - reach) * stride;
    let sum = values[centre];
    for (let j = 1; j <= taps; j++) sum += kernel[j] * (values[centre - j] + values[centre + j]);
    result[i] = sum / area;
  }
  return result;
}

/** The tables for one sin²ξ. `coarse` is `calm` under waves of one gate, at every gate. */
interface MispointingNode {
  calm: Float64Array;
  coarse?: Float64Array;
  tables: PowerTable[];
}

export class PowerTables {
  /** In cells, like `detail` and `widestSpread`. */
  readonly pulseWidth: number;
  readonly detail: number;
  /** A leading edge wider than this fills the window. */
  readonly widestSpread: number;
  /** Node 0 of sin²ξ is the setup's own. */
  readonly ownSinSquared: number;
  readonly sinSquaredStep: number;

  private readonly gates: number;
  private readonly perGate: number;
  private readonly grid: FineGrid;
  private readonly makeCalm: (sinSquared: number) => Float64Array;
  private readonly nodes = new Map<number, MispointingNode>();
  private storedValues = 0;

  constructor({ signal, beam, window }: Setup) {
    const pulse = pulseOf(signal);
    const span = window.samples / window.oversampling;
    this.pulseWidth = gaussianWidth(pulse.at);
    this.detail = Math.min(this.pulseWidth, COARSEST_DETAIL);
    this.widestSpread = span / 4;
    this.ownSinSquared = Math.sin(beam.mispointingRad) ** 2;
    // w depends on sin²ξ through the product (4/γ)·sin²ξ·αu.
    this.sinSquaredStep = Math.min(0.01, 0.4 / (beam.sharpness * Math.min(beam.decay * span, 10)));

    this.gates = window.samples;
    const wanted = POINTS_PER_WIDTH / (this.detail * window.oversampling);
    this.perGate = 2 ** Math.max(0, Math.ceil(Math.log2(wanted)));
    const step = 1 / (this.perGate * window.oversampling);
    // The spare spread is for the two nodes past the widest that interpolation reads.
    const reach =
      span +
      (5 + GAUSSIAN_REACH) / window.oversampling +
      GAUSSIAN_REACH * (1.1 * this.widestSpread + this.detail);
    this.grid = { step, half: 2 * Math.ceil(Math.max(reach, LEAST_REACH) / (2 * step)) };
    this.makeCalm = calmEcho(pulse, beam, this.grid);
  }

  at(spreadNode: number, mispointingNode: number): PowerTable {
    let node = this.nodes.get(mispointingNode);
    if (node?.tables[spreadNode]) return node.tables[spreadNode];
    if (!node) {
      node = { calm: this.makeCalm(this.ownSinSquared + mispointingNode * this.sinSquaredStep), tables: [] };
      this.nodes.set(mispointingNode, node);
      this.storedValues += node.calm.length;
    }
    const table = this.roughen(node, this.detail * Math.sqrt(Math.expm1(spreadNode * SPREAD_STEP)));
    node.tables[spreadNode] = table;
    this.storedValues += table.power.length;
    if (this.storedValues > Math.max(MOST_STORED_VALUES, 50 * node.calm.length)) {
      this.nodes.clear();
      this.storedValues = 0;
    }
    return table;
  }

  /** Convolves with the Gaussian of the waves, keeping fewer points the smoother the result is. */
  private roughen(node: MispointingNode, spread: number): PowerTable {
    const { step, half } = this.grid;
    const widest = Math.hypot(this.detail, spread) / (POINTS_PER_WIDTH * step);
    const stride = Math.min(this.perGate, 2 ** Math.max(0, Math.floor(Math.log2(widest))));
    const perGate = this.perGate / stride;
    const origin = (this.gates + 3) * perGate;
    const spreadGates = spread / (step * this.perGate);
    if (spreadGates < POINTS_PER_WIDTH)
      return { power: smoothed(node.calm, spread / step, stride, origin), perGate, origin };
    // Two Gaussians in turn make a wider one, and after the first a point a gate is enough, to 10⁻⁸.
    node.coarse ??= smoothed(
      node.calm,
      this.perGate,
      this.perGate,
      Math.floor(half / this.perGate) - GAUSSIAN_REACH,
    );
    return { power: smoothed(node.coarse, Math.sqrt(spreadGates ** 2 - 1), 1, origin), perGate, origin };
  }
}
