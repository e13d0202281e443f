/** Sums Σ weight·ρ·ρᵀ over one set of nodes, under many sets of weights. */
import { bandToDense } from "../../numerics/kernels/banded.ts";
import { transposedTimes } from "../../numerics/kernels/dense.ts";
import { sincPhases, sincProducts } from "../../numerics/kernels/sinc.ts";
import { bandLayout, denseLayout, diagonalLayout, isNarrow, type Layout } from "./layouts.ts";
import type { Sampler } from "./panels.ts";

/** The nodes from `from` up to `to`. */
export interface Block {
  from: number;
  to: number;
  rows(): Float64Array;
}

export const MOST_KEPT_VALUES = 10_000_000;
/** A block's sum takes about this many products at most, so that a long job can report its progress. */
const PRODUCTS_A_BLOCK = 30_000_000;
const LEAST_NODES = 128;

/** Each block keeps its rows, unless all of them together would be too many. */
export function blocksOf(
  { rows, rowLength }: Pick<Layout, "rows" | "rowLength">,
  positions: number[],
  size = Math.max(LEAST_NODES, Math.ceil(PRODUCTS_A_BLOCK / rowLength ** 2)),
): Block[] {
  const keeps = positions.length * rowLength <= MOST_KEPT_VALUES;
  return Array.from({ length: Math.ceil(positions.length / size) }, (_, i) => {
    const from = i * size;
    const to = Math.min(from + size, positions.length);
    const make = () => rows(positions.slice(from, to));
    let kept: Float64Array | undefined;
    return { from, to, rows: keeps ? () => (kept ??= make()) : make };
  });
}

/** One sum for each set of weights. */
export function sumsOver(
  { length, add }: Pick<Layout, "length" | "add">,
  blocks: Block[],
  weights: Float64Array[],
  onStep: () => void,
): Float64Array[] {
  const sums = weights.map(() => new Float64Array(length));
  for (const { from, to, rows } of blocks) {
    const own = weights.map((all) => all.subarray(from, to));
    add(sums, [rows()], own);
    onStep();
  }
  return sums;
}

/** A matrix of the samples themselves, summed in the quickest way for the pulse. */
export interface PlainLayout extends Layout {
  toDense(sum: Float64Array): Float64Array;
  /** Sums the diagonal alone, from the same rows. */
  diagonal: Pick<Layout, "length" | "add">;
}

function sincLayout(times: Float64Array, band: number): PlainLayout {
  const addProducts = sincProducts(times, band);
  const add: Layout["add"] = (sums, blocks, weights) =>
    sums.forEach((sum, m) => addProducts(sum, blocks, weights[m]));
  return {
    length: times.length ** 2,
    rowLength: 3,
    rows: (positions) => sincPhases(positions, band),
    add,
    toDense: (sum) => sum,
    diagonal: { length: times.length, add },
  };
}

export function plainLayout(sampler: Sampler): PlainLayout {
  if (sampler.pulse.flatBand) return sincLayout(sampler.times, sampler.pulse.flatBand);
  if (isNarrow(sampler)) {
    const band = bandLayout(sampler);
    return {
      ...band,
      toDense: (sum) => bandToDense(sum, band.rowLength - 1),
      diagonal: diagonalLayout(sampler),
    };
  }
  const length = sampler.times.length;
  function add(sums: Float64Array[], [rows]: Float64Array[], weights: Float64Array[]): void {
    const squares = new Float64Array(rows.length);
    for (let i = 0; i < rows.length; i++) squares[i] = rows[i] * rows[i];
    sums.forEach((sum, m) => {
      const added = transposedTimes(weights[m], squares, weights[m].length);
      for (let i = 0; i < length; i++) sum[i] += added[i];
    });
  }
  return { ...denseLayout(sampler), toDense: (sum) => sum, diagonal: { length, add } };
}
