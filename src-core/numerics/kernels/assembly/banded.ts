// A band matrix keeps `width` values a row: entry (i, j) of the lower triangle is item j − i + width − 1 of row i.
import { addToRow, at, get, minus, pair, plus } from "./vectors";

/** Adds `count` rows that start at the same sample to the band, whose row for that sample is `corner`. */
function addGroup(corner: usize, width: i32, values: usize, weights: usize, count: i32): void {
  const stride = ((width + 1) as usize) << 3;
  const end = at(weights, count);
  for (let i = 0; i < width; i++) {
    const target = at(corner, (i + 1) * (width - 1));
    for (let j = 0; j <= i; j += 4) {
      // Up to three values past column i are summed too, and dropped.
      let left = f64x2.splat(0);
      let right = left;
      for (let weight = weights, x = values; weight < end; weight += 8, x += stride) {
        const factor = f64x2.splat(get(weight, 0) * get(x, i));
        left = plus(left, factor, pair(x, j));
        right = plus(right, factor, pair(x, j + 2));
      }
      addToRow(at(target, j), i + 1 - j, left, right);
    }
  }
}

/**
 * band += Σ weight·x·xᵀ over `count` rows, each the index of its first sample and then `width` values.
 * Three more values after the rows are read, so other data must follow them.
 */
export function addBandProducts(band: usize, width: i32, rows: usize, weights: usize, count: i32): void {
  for (let k = 0, next = 0; k < count; k = next) {
    const first = get(rows, k * (width + 1));
    while (next < count && get(rows, next * (width + 1)) == first) next++;
    addGroup(
      at(band, (first as i32) * width),
      width,
      at(rows, k * (width + 1) + 1),
      at(weights, k),
      next - k,
    );
  }
}

/** A number with its first two Taylor coefficients, each for two SNRs. */
const JET: usize = 48;

function storeJet(jet: usize, value: v128, first: v128, second: v128): void {
  v128.store(jet, value);
  v128.store(jet, first, 16);
  v128.store(jet, second, 32);
}

/**
 * Carries an LDLᵀ of snr·echo + noise + e·derivative from row `from` up to row `to`, with two derivatives by e.
 * Gives those rows' part of −d²/de² ln det at e = 0, or NaN where a pivot is not positive. `work` holds the current
 * row of L·D, then a ring of the latest rows of L, each ending with 1/pivot.
 */
function factorRows(
  snr: v128,
  echo: usize,
  noise: usize,
  derivative: usize,
  from: i32,
  to: i32,
  width: i32,
  work: usize,
): v128 {
  const zero = f64x2.splat(0);
  const last = width - 1;
  const scaled = work;
  const ring = work + JET * width;
  let total = zero;
  for (let i = from, slot = from % width; i < to; i++, slot = slot == last ? 0 : slot + 1) {
    const row = ring + JET * width * slot;
    const start = max(0, last - i);
    for (let j = start; j <= last; j++) {
      const other = ring + JET * width * (slot + j + 1 < width ? slot + j + 1 : slot + j + 1 - width);
      const entry = i * width + j;
      let u0 = plus(f64x2.splat(get(noise, entry)), snr, f64x2.splat(get(echo, entry)));
      let u1 = f64x2.splat(get(derivative, entry));
      let u2 = zero;
      const end = scaled + JET * j;
      for (let a = scaled + JET * start, b = other + JET * (start + last - j); a < end; a += JET, b += JET) {
        const a0 = v128.load(a);
        const a1 = v128.load(a, 16);
        const b0 = v128.load(b);
        const b1 = v128.load(b, 16);
        u0 = minus(u0, a0, b0);
        u1 = f64x2.sub(u1, plus(f64x2.mul(a0, b1), a1, b0));
        u2 = f64x2.sub(u2, plus(plus(f64x2.mul(a0, v128.load(b, 32)), a1, b1), v128.load(a, 32), b0));
      }
      if (j < last) {
        storeJet(end, u0, u1, u2);
        const r0 = v128.load(other + JET * last);
        const r1 = v128.load(other + JET * last, 16);
        const r2 = v128.load(other + JET * last, 32);
        const l1 = plus(f64x2.mul(u0, r1), u1, r0);
        storeJet(row + JET * j, f64x2.mul(u0, r0), l1, plus(plus(f64x2.mul(u0, r2), u1, r1), u2, r0));
      } else {
        if (!i64x2.all_true(f64x2.gt(u0, zero))) return f64x2.splat(NaN);
        const inverse = f64x2.div(f64x2.splat(1), u0);
        const first = f64x2.mul(u1, inverse);
        const second = f64x2.mul(u2, inverse);
        const bend = f64x2.sub(f64x2.mul(first, first), second);
        storeJet(row + JET * last, inverse, minus(zero, first, inverse), f64x2.mul(bend, inverse));
        total = f64x2.add(total, f64x2.sub(bend, second));
      }
    }
  }
  return total;
}

/** How many rows at the start of the window the echo does not reach. */
function quietRows(echo: usize, derivative: usize, size: i32, width: i32): i32 {
  let entry = 0;
  while (entry < size * width && get(echo, entry) == 0 && get(derivative, entry) == 0) entry++;
  return entry / width;
}

/**
 * tr((R⁻¹·D)²) for R = snr·echo + noise, at an even `count` of SNRs, written to `traces`. It equals
 * −d²/de² ln det(R + e·D) at e = 0, so an LDLᵀ that carries two derivatives by e gives it exactly.
 * NaN where R is not positive definite. `work` holds 12·width·(width + 1) values.
 */
export function bandedTraces(
  traces: usize,
  snrs: usize,
  count: i32,
  echo: usize,
  noise: usize,
  derivative: usize,
  size: i32,
  width: i32,
  work: usize,
): void {
  // Before the echo arrives, often for half of the window, the factor is the same at every SNR.
  const quiet = quietRows(echo, derivative, size, width);
  const bytes = JET * width * (width + 1);
  const shared = work + bytes;
  const lead = factorRows(f64x2.splat(0), echo, noise, derivative, 0, quiet, width, shared);
  for (let i = 0; i < count; i += 2) {
    memory.copy(work, shared, bytes);
    const rest = factorRows(pair(snrs, i), echo, noise, derivative, quiet, size, width, work);
    v128.store(at(traces, i), f64x2.add(lead, rest));
  }
}
