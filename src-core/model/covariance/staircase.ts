/**
 * A white basis in the order in which the sea fills it, from the far end inwards. The sea behind any delay then
 * needs only the first directions, so a Doppler channel, whose echo starts late, is a small matrix.
 */
import {
  nestedOuterProducts,
  orthonormalRows,
  transposed,
  transposedTimes,
} from "../../numerics/kernels/dense.ts";
import { Recent } from "../../numerics/recent.ts";
import type { Setup } from "../../scenario/setup.ts";
import { integralOf, samplerKey, samplerOf } from "./integrals.ts";
import { blocksOf, MOST_KEPT_VALUES } from "./look-sums.ts";
import { latticeStep, type Sampler } from "./panels.ts";

/** Amplitudes, where a whole pulse has about 1. At 60 dB the power that is dropped stays far below the noise. */
const NEW_DIRECTION = 3e-7;
const NEGLIGIBLE = 1e-6;
const PROBES_A_PANEL = 9;
/** One by one, each probe would add a direction, though neighbours share most of theirs. */
const PROBES_A_STAIR = 32;
const NODES_A_BLOCK = 96;

/** Scatterers from far behind the window to far before it, which between them fill every direction in use. */
function probesOf(sampler: Sampler): number[] {
  const { pulse, times } = sampler;
  const step = Math.min(latticeStep(sampler) / PROBES_A_PANEL, times[1] - times[0]);
  const reach = Math.min(pulse.support, 1e6);
  const gaps: number[] = [];
  // The golden ratio keeps the probes off the zeros of the pulse's tail.
  for (let gap = 0.618 * step; gap < reach;) gaps.push((gap += gap < pulse.nearReach ? step : 0.0618 * gap));
  const last = times[times.length - 1];
  const within = Array.from(
    { length: Math.ceil((last - times[0]) / step) + 3 },
    (_, i) => last - (i - 1.382) * step,
  );
  return [...gaps.map((gap) => last + gap).reverse(), ...within, ...gaps.map((gap) => times[0] - gap)];
}

const bases = new Recent<Float64Array>(MOST_KEPT_VALUES, (basis) => basis.length);

/** How many of the first columns hold all that is not negligible in the rows, as an even number. */
function usedColumns(rows: Float64Array, length: number): number {
  let used = 1;
  for (let start = 0; start < rows.length; start += length) {
    for (let j = length; j > used; j--) if (Math.abs(rows[start + j - 1]) > NEGLIGIBLE) used = j;
  }
  return used + (used % 2);
}

/** The rows with their negligible last columns cut off. */
function trimmed(rows: Float64Array, count: number): Float64Array {
  const length = rows.length / count;
  const size = usedColumns(rows, length);
  const cut = new Float64Array(count * size);
  for (let k = 0; k < count; k++)
    cut.set(rows.subarray(k * length, k * length + Math.min(size, length)), k * size);
  return cut;
}

/** Gives the sums Σ weight·ρ·ρᵀ over `positions`, as square matrices of one even size. Leading zero weights are free. */
export function staircaseSums(
  setup: Setup,
  fineness: number,
  positions: number[],
  onStep: () => void,
): (weights: Float64Array[], firstNode: number) => Float64Array[] {
  const white = integralOf(setup, "whitened", fineness).layout;
  const size = white.rowLength;
  const basis = bases.get(samplerKey(setup, fineness), () => {
    let rows: Float64Array = new Float64Array();
    for (const block of blocksOf(white, probesOf(samplerOf(setup, fineness)), PROBES_A_STAIR)) {
      rows = orthonormalRows(rows, block.rows(), size, NEW_DIRECTION);
      onStep();
    }
    return transposed(rows, rows.length / size);
  });
  const rows = (some: number[]) =>
    trimmed(transposedTimes(transposed(white.rows(some), some.length), basis, size), some.length);
  const inwards = blocksOf({ rows, rowLength: size }, positions, NODES_A_BLOCK).reverse();

  return (weights, firstNode) => {
    let sums: Float64Array[] = weights.map(() => new Float64Array());
    for (const { from, to, rows } of inwards.filter(({ to }) => to > firstNode)) {
      const first = Math.max(from, firstNode);
      const all = rows();
      // The cost of a channel goes by the cube of its size, so its last block is cut to the nodes that it reaches.
      const reached =
        first === from ? all : trimmed(all.subarray(((first - from) * all.length) / (to - from)), to - first);
      const own = weights.map((one) => one.subarray(first, to));
      sums = nestedOuterProducts(sums, reached, own);
      onStep();
    }
    return sums;
  };
}
