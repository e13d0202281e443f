import { addScaled, at, dot, get, minus, pair, plus, scale, set, sumOf } from "./vectors";

/**
 * matrix ← H·matrix·H on the lower triangle, with H = I − v·vᵀ and v zero before `firstRow`.
 * Columns before `firstColumn` are left alone. `w` is work space.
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
  for (let i = firstRow; i < size; i++) {
    const row = at(matrix, i * size);
    const vi = get(v, i);
    const vis = f64x2.splat(vi);
    let sums = f64x2.splat(0);
    let j = firstColumn;
    for (; j + 1 < i; j += 2) {
      const entries = pair(row, j);
      sums = plus(sums, entries, pair(v, j));
      v128.store(at(w, j), plus(pair(w, j), vis, entries));
    }
    let sum = sumOf(sums) + get(row, i) * vi;
    if (j < i) {
      sum += get(row, j) * get(v, j);
      set(w, j, get(w, j) + vi * get(row, j));
    }
    set(w, i, sum);
  }
  addScaled(w, v, -dot(v, w, size) / 2, size);
  for (let i = firstRow; i < size; i++) {
    const row = at(matrix, i * size);
    const vis = f64x2.splat(get(v, i));
    const wis = f64x2.splat(get(w, i));
    let j = firstColumn;
    for (; j < i; j += 2)
      v128.store(at(row, j), minus(minus(pair(row, j), vis, pair(w, j)), wis, pair(v, j)));
    if (j == i) set(row, i, get(row, i) - 2 * get(v, i) * get(w, i));
  }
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
  set(matrices, first * size + step, -norm);
  reflectBothSides(matrices, size, v, w, first, first);
  for (let k = 1; k < count; k++) reflectBothSides(at(matrices, k * size * size), size, v, w, first, 0);
}

/** target = a·x + b·y. */
function combine(target: usize, a: f64, x: usize, b: f64, y: usize, count: i32): void {
  const as = f64x2.splat(a);
  const bs = f64x2.splat(b);
  let j = 0;
  for (; j + 1 < count; j += 2) v128.store(at(target, j), plus(f64x2.mul(as, pair(x, j)), bs, pair(y, j)));
  if (j < count) set(target, j, a * get(x, j) + b * get(y, j));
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
  const even = size & ~1;
  let upper = f64x2.splat(0);
  let lower = upper;
  for (let i = 0; i < even; i += 2) {
    for (let j = 0; j < even; j += 2) {
      const first = pair(b, j * size + i);
      const second = pair(b, (j + 1) * size + i);
      upper = plus(upper, pair(a, i * size + j), v128.shuffle<f64>(first, second, 0, 2));
      lower = plus(lower, pair(a, (i + 1) * size + j), v128.shuffle<f64>(first, second, 1, 3));
    }
  }
  let sum = sumOf(f64x2.add(upper, lower));
  if (even < size) {
    for (let j = 0; j < size; j++) sum += get(a, even * size + j) * get(b, j * size + even);
    for (let i = 0; i < even; i++) sum += get(a, i * size + even) * get(b, even * size + i);
  }
  return sum;
}
