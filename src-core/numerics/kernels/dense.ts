/** Dense algebra for the measured hot spots. A matrix is a flat array, row after row. */
import { clearedMachine, type Machine } from "./machine.ts";

/** How many rows are packed at a time: few enough for a strip to stay in the first-level cache. */
const BLOCK_DEPTH = 128;

interface Factors {
  a: number;
  b: number;
  /** 0 for none. */
  weights: number;
  depth: number;
  rows: number;
  columns: number;
}

function addProducts(machine: Machine, product: number, factors: Factors): void {
  const { a, b, weights, depth, rows, columns } = factors;
  const work = machine.reserve(BLOCK_DEPTH * (rows + columns + 6));
  for (let k = 0; k < depth; k += BLOCK_DEPTH) {
    machine.kernels.addProducts(
      product,
      a + 8 * k * rows,
      b + 8 * k * columns,
      weights && weights + 8 * k,
      Math.min(BLOCK_DEPTH, depth - k),
      rows,
      columns,
      Number(a === b),
      work,
    );
  }
}

/** aᵀ·b, for two matrices of `depth` rows each. */
export function transposedTimes(a: Float64Array, b: Float64Array, depth: number): Float64Array {
  const machine = clearedMachine();
  const rows = a.length / depth;
  const columns = b.length / depth;
  const product = machine.zeros(rows * columns);
  addProducts(machine, product, { a: machine.put(a), b: machine.put(b), weights: 0, depth, rows, columns });
  return machine.take(product, rows * columns);
}

/** Columns whose lower half is `sign` times the upper half in reverse. */
export interface MirroredColumns {
  sign: 1 | -1;
  count: number;
  /** The upper rows. A middle row is halved, or left out where the sign makes it zero. */
  upper: Float64Array;
}

/** aᵀ·b in half the work, where b is the given groups of columns and then zeros, `rowLength` columns in all. */
export function transposedTimesMirrored(
  a: Float64Array,
  groups: MirroredColumns[],
  depth: number,
  rowLength: number,
): Float64Array {
  const machine = clearedMachine();
  const rows = a.length / depth;
  const whole = machine.put(a);
  const folded = machine.reserve(Math.ceil(depth / 2) * rows);
  const product = new Float64Array(rows * rowLength);
  let firstColumn = 0;
  for (const { sign, count: columns, upper } of groups) {
    const target = machine.zeros(rows * columns);
    machine.kernels.fold(folded, whole, depth, rows, sign);
    const b = machine.put(upper);
    addProducts(machine, target, { a: folded, b, weights: 0, depth: upper.length / columns, rows, columns });
    for (let i = 0; i < rows; i++) {
      product.set(machine.view(target + 8 * i * columns, columns), i * rowLength + firstColumn);
    }
    firstColumn += columns;
  }
  return product;
}

/** sums[m] += Σ weights[m][k]·xₖ·xₖᵀ, for symmetric sums and the rows xₖ of `blocks`, each `size` long. */
export function addOuterProducts(
  sums: Float64Array[],
  blocks: Float64Array[],
  weights: Float64Array[],
  size: number,
): void {
  const machine = clearedMachine();
  const x = machine.put(...blocks);
  const target = machine.reserve(size * size);
  sums.forEach((sum, m) => {
    machine.view(target, sum.length).set(sum);
    const depth = weights[m].length;
    addProducts(machine, target, {
      a: x,
      b: x,
      weights: machine.put(weights[m]),
      depth,
      rows: size,
      columns: size,
    });
    machine.kernels.mirror(target, size);
    sum.set(machine.view(target, sum.length));
  });
}

/** The same for rows of any one length, which fill a sum's top left corner. A sum that is too small is replaced. */
export function nestedOuterProducts(
  sums: Float64Array[],
  rows: Float64Array,
  weights: Float64Array[],
): Float64Array[] {
  const depth = weights[0].length;
  const size = Math.max(rows.length / depth, Math.sqrt(sums[0].length));
  const grown = sums.map((sum) => padded(sum, Math.sqrt(sum.length), size, size));
  addOuterProducts(grown, [padded(rows, rows.length / depth, depth, size)], weights, size);
  return grown;
}

/** A matrix of `columns` columns, filled up with zeros to `height` by `width`. */
export function padded(matrix: Float64Array, columns: number, height: number, width: number): Float64Array {
  if (matrix.length === height * width) return matrix;
  const larger = new Float64Array(height * width);
  for (let i = 0; i * columns < matrix.length; i++)
    larger.set(matrix.subarray(i * columns, (i + 1) * columns), i * width);
  return larger;
}

/** The orthonormal rows `known`, and then as few more as leave none of `rows` over `smallest` outside them. */
export function orthonormalRows(
  known: Float64Array,
  rows: Float64Array,
  size: number,
  smallest: number,
): Float64Array {
  const machine = clearedMachine();
  const basis = machine.put(known, rows);
  const count = rows.length / size;
  const rank = machine.kernels.extendBasis(
    basis,
    known.length / size,
    machine.put(rows),
    count,
    size,
    smallest,
  );
  return machine.take(basis, rank * size);
}

/** target += factor·source. */
export function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  const machine = clearedMachine();
  const sum = machine.put(target);
  machine.kernels.addScaled(sum, machine.put(source), factor, target.length);
  target.set(machine.view(sum, target.length));
}

export function transposed(matrix: Float64Array, rows: number): Float64Array {
  const machine = clearedMachine();
  const target = machine.reserve(matrix.length);
  machine.kernels.transpose(target, machine.put(matrix), rows, matrix.length / rows);
  return machine.take(target, matrix.length);
}

/** L⁻¹ for the Cholesky factor L of a symmetric matrix, or null where that is not positive definite. */
export function inverseCholeskyFactor(matrix: Float64Array, size: number): Float64Array | null {
  const machine = clearedMachine();
  const inverse = machine.zeros(size * size);
  return machine.kernels.invertFactor(machine.put(matrix), inverse, size)
    ? machine.take(inverse, size * size)
    : null;
}

/** Rows that span a positive semidefinite matrix, but for a rest with no diagonal entry above `smallest`. */
export function spanningRows(matrix: Float64Array, size: number, smallest: number): Float64Array {
  const machine = clearedMachine();
  const rows = machine.reserve(size * size);
  const rank = machine.kernels.pivotedCholesky(
    machine.put(matrix),
    size,
    smallest,
    rows,
    machine.reserve(size),
  );
  return machine.take(rows, rank * size);
}

/** For each SNR k and its vector h: Σ h[i]·h[j]·(k·echo[i][j] + noise[i][j])². */
export function squaredForms(
  echo: Float64Array,
  noise: Float64Array,
  snrs: number[],
  vectors: Float64Array[],
): number[] {
  const machine = clearedMachine();
  const echoAt = machine.put(echo);
  const noiseAt = machine.put(noise);
  return vectors.map((h, i) =>
    machine.kernels.squaredForm(echoAt, noiseAt, h.length, snrs[i], machine.put(h)),
  );
}
