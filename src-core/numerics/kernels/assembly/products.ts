import { addScaled, addToRow, at, get, pair, plus, set, sumOf } from "./vectors";

/** Copies `depth` rows, each times its weight, into strips four columns wide that a tile reads in order. */
function pack(matrix: usize, columns: i32, weights: usize, depth: i32, strips: usize): void {
  for (let k = 0; k < depth; k++) {
    const row = at(matrix, k * columns);
    const weight = weights ? get(weights, k) : 1;
    const both = f64x2.splat(weight);
    let j = 0;
    for (; j + 3 < columns; j += 4) {
      const target = at(strips, j * depth + 4 * k);
      v128.store(target, f64x2.mul(both, pair(row, j)));
      v128.store(target, f64x2.mul(both, pair(row, j + 2)), 16);
    }
    if (j < columns) {
      for (let i = 0; i < 4; i++)
        set(strips, j * depth + 4 * k + i, j + i < columns ? weight * get(row, j + i) : 0);
    }
  }
}

/** A 4×4 tile of the product. Its eight sums stay in registers for the whole depth. */
function addTile(a: usize, b: usize, depth: i32, target: usize, stride: i32, height: i32, width: i32): void {
  let left0 = f64x2.splat(0);
  let left1 = left0;
  let left2 = left0;
  let left3 = left0;
  let right0 = left0;
  let right1 = left0;
  let right2 = left0;
  let right3 = left0;
  for (const end = at(a, 4 * depth); a < end; a += 32, b += 32) {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = plus(left0, factor, left);
    right0 = plus(right0, factor, right);
    factor = v128.load64_splat(a, 8);
    left1 = plus(left1, factor, left);
    right1 = plus(right1, factor, right);
    factor = v128.load64_splat(a, 16);
    left2 = plus(left2, factor, left);
    right2 = plus(right2, factor, right);
    factor = v128.load64_splat(a, 24);
    left3 = plus(left3, factor, left);
    right3 = plus(right3, factor, right);
  }
  addToRow(target, width, left0, right0);
  if (height > 1) addToRow(at(target, stride), width, left1, right1);
  if (height > 2) addToRow(at(target, 2 * stride), width, left2, right2);
  if (height > 3) addToRow(at(target, 3 * stride), width, left3, right3);
}

/**
 * product += aᵀ·diag(weights)·b, where a is depth×rows and b is depth×columns. `weights` may be 0 for none.
 * With `lowerOnly`, tiles above the diagonal are left out. `work` holds depth·(rows + columns + 6) values.
 */
export function addProducts(
  product: usize,
  a: usize,
  b: usize,
  weights: usize,
  depth: i32,
  rows: i32,
  columns: i32,
  lowerOnly: bool,
  work: usize,
): void {
  const stripsOfB = at(work, depth * ((rows + 3) & ~3));
  pack(a, rows, weights, depth, work);
  pack(b, columns, 0, depth, stripsOfB);
  for (let i = 0; i < rows; i += 4) {
    const end = lowerOnly ? i + 1 : columns;
    for (let j = 0; j < end; j += 4) {
      const target = at(product, i * columns + j);
      addTile(at(work, i * depth), at(stripsOfB, j * depth), depth, target, columns, rows - i, columns - j);
    }
  }
}

/** Copies the lower triangle over the upper. */
export function mirror(matrix: usize, size: i32): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) set(matrix, j * size + i, get(matrix, i * size + j));
  }
}

/** Row i of `target` = row i + sign·row (rows − 1 − i) of `matrix`, down to the middle. */
export function fold(target: usize, matrix: usize, rows: i32, columns: i32, sign: f64): void {
  for (let i = 0; 2 * i < rows; i++) {
    const row = at(target, i * columns);
    memory.copy(row, at(matrix, i * columns), columns << 3);
    addScaled(row, at(matrix, (rows - 1 - i) * columns), sign, columns);
  }
}

export function transpose(target: usize, matrix: usize, rows: i32, columns: i32): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) set(target, j * rows + i, get(matrix, i * columns + j));
  }
}

/** Σ h[i]·h[j]·(snr·echo[i][j] + noise[i][j])², for symmetric matrices. */
export function squaredForm(echo: usize, noise: usize, size: i32, snr: f64, h: usize): f64 {
  const snrs = f64x2.splat(snr);
  let total: f64 = 0;
  for (let i = 0; i < size; i++) {
    const echoRow = at(echo, i * size);
    const noiseRow = at(noise, i * size);
    let sums = f64x2.splat(0);
    let j = 0;
    for (; j + 1 < i; j += 2) {
      const entries = plus(pair(noiseRow, j), snrs, pair(echoRow, j));
      sums = plus(sums, f64x2.mul(entries, entries), pair(h, j));
    }
    let sum = 2 * sumOf(sums);
    for (; j <= i; j++) {
      const entry = get(noiseRow, j) + snr * get(echoRow, j);
      sum += (j < i ? 2 : 1) * entry * entry * get(h, j);
    }
    total += sum * get(h, i);
  }
  return total;
}
