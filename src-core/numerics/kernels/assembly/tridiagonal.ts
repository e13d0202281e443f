// Every matrix here has an even size, so that rows and columns can be taken in pairs.
import { addScaled, at, dot, get, minus, pair, plus, scale, set, sumOf } from "./vectors";

/** w += matrix·v for rows i and i + 1 of a lower triangle, and for the columns that mirror them. i is even. */
function multiplyTwoRows(matrix: usize, size: i32, v: usize, w: usize, i: i32, firstColumn: i32): void {
  const upper = at(matrix, i * size);
  const lower = at(upper, size);
  const upperV = f64x2.splat(get(v, i));
  const lowerV = f64x2.splat(get(v, i + 1));
  let upperSums = f64x2.splat(0);
  let lowerSums = upperSums;
  for (let j = at(0, firstColumn), end = at(0, i); j < end; j += 16) {
    const a = v128.load(upper + j);
    const b = v128.load(lower + j);
    const vs = v128.load(v + j);
    upperSums = plus(upperSums, a, vs);
    lowerSums = plus(lowerSums, b, vs);
    v128.store(w + j, plus(plus(v128.load(w + j), upperV, a), lowerV, b));
  }
  set(w, i, sumOf(upperSums) + get(upper, i) * get(v, i) + get(lower, i) * get(v, i + 1));
  set(w, i + 1, sumOf(plus(lowerSums, pair(lower, i), pair(v, i))));
}

/** matrix −= v·wᵀ + w·vᵀ on rows i and i + 1, up to column i + 1. i is even. */
function updateTwoRows(matrix: usize, size: i32, v: usize, w: usize, i: i32, firstColumn: i32): void {
  const upper = at(matrix, i * size);
  const lower = at(upper, size);
  const upperV = f64x2.splat(get(v, i));
  const upperW = f64x2.splat(get(w, i));
  const lowerV = f64x2.splat(get(v, i + 1));
  const lowerW = f64x2.splat(get(w, i + 1));
  for (let j = at(0, firstColumn), end = at(0, i); j <= end; j += 16) {
    const vs = v128.load(v + j);
    const ws = v128.load(w + j);
    v128.store(upper + j, minus(minus(v128.load(upper + j), upperV, ws), upperW, vs));
    v128.store(lower + j, minus(minus(v128.load(lower + j), lowerV, ws), lowerW, vs));
  }
}

/**
 * matrix ← H·matrix·H on the lower triangle, with H = I − v·vᵀ and v zero before `firstRow`. Columns before
 * `firstColumn` are left alone. Both are even, as `size` is. `w` is work space.
 */
function reflectBothSides(
  matrix: usize,
  size: i32,
  v: usize,
  w: usize,
  firstRow: i32,
  firstColumn: i32,
): void {
  memory.fill(w, 0, size << 3);
  for (let i = firstRow; i < size; i += 2) multiplyTwoRows(matrix, size, v, w, i, firstColumn);
  addScaled(w, v, -dot(v, w, size) / 2, size);
  for (let i = firstRow; i < size; i += 2) updateTwoRows(matrix, size, v, w, i, firstColumn);
}

/**
 * One Householder step: clears column `step` of the first of `count` symmetric matrices below its subdiagonal,
 * and turns the others by the same reflection. Only lower triangles are kept. `work` holds 2·size values.
 */
export function reflect(matrices: usize, count: i32, size: i32, step: i32, work: usize): void {
  const v = work;
  const w = at(work, size);
  const first = step + 1;
  memory.fill(v, 0, size << 3);
  for (let i = first; i < size; i++) set(v, i, get(matrices, i * size + step));
  const lead = get(v, first);
  const norm = copysign(sqrt(dot(v, v, size)), lead);
  if (abs(norm) < 1e-140) return;
  set(v, first, lead + norm);
  scale(v, 1 / sqrt(norm * (norm + lead)), size);
  const even = first & ~1;
  reflectBothSides(matrices, size, v, w, even, even);
  set(matrices, first * size + step, -norm);
  for (let k = 1; k < count; k++) reflectBothSides(at(matrices, k * size * size), size, v, w, even, 0);
}

/** target = a·x + b·y. */
function combine(target: usize, a: f64, x: usize, b: f64, y: usize, count: i32): void {
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  for (let j = 0; j < count; j += 2)
    v128.store(at(target, j), plus(f64x2.mul(as, pair(x, j)), bs, pair(y, j)));
}

/**
 * solution = (I + snr·T)⁻¹·right, where T is the tridiagonal part of the lower triangle of `matrix`.
 * False where I + snr·T is not positive definite. `ratios` holds `size` values.
 */
export function solveTridiagonal(
  solution: usize,
  matrix: usize,
  right: usize,
  size: i32,
  snr: f64,
  ratios: usize,
): bool {
  let pivot: f64 = 1;
  for (let i = 0; i < size; i++) {
    const below = i > 0 ? snr * get(matrix, i * size + i - 1) : 0;
    set(ratios, i, below / pivot);
    pivot = 1 + snr * get(matrix, i * size + i) - below * get(ratios, i);
    if (!(pivot > 0)) return false;
    const earlier = i > 0 ? at(solution, (i - 1) * size) : right;
    combine(at(solution, i * size), 1 / pivot, at(right, i * size), -below / pivot, earlier, size);
  }
  for (let i = size - 1; i > 0; i--) {
    addScaled(at(solution, (i - 1) * size), at(solution, i * size), -get(ratios, i), size);
  }
  return true;
}

/** tr(a·b), in 2×2 blocks so that b is read in pairs too. */
export function traceOfProduct(a: usize, b: usize, size: i32): f64 {
  let upper = f64x2.splat(0);
  let lower = upper;
  for (let i = 0; i < size; i += 2) {
    for (let j = 0; j < size; j += 2) {
      const first = pair(b, j * size + i);
      const second = pair(b, (j + 1) * size + i);
      upper = plus(upper, pair(a, i * size + j), v128.shuffle<f64>(first, second, 0, 2));
      lower = plus(lower, pair(a, (i + 1) * size + j), v128.shuffle<f64>(first, second, 1, 3));
    }
  }
  return sumOf(f64x2.add(upper, lower));
}
