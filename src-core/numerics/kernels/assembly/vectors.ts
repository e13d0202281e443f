/** The address of item `index`. */
export function at(vector: usize, index: i32): usize {
  return vector + ((index as usize) << 3);
}

export function get(vector: usize, index: i32): f64 {
  return load<f64>(at(vector, index));
}

export function set(vector: usize, index: i32, value: f64): void {
  store<f64>(at(vector, index), value);
}

/** Items `index` and `index + 1`. */
export function pair(vector: usize, index: i32): v128 {
  return v128.load(at(vector, index));
}

export function sumOf(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** sum + a·b. */
export function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** sum − a·b. */
export function minus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

export function dot(a: usize, b: usize, count: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let i = 0;
  for (; i + 3 < count; i += 4) {
    even = plus(even, pair(a, i), pair(b, i));
    odd = plus(odd, pair(a, i + 2), pair(b, i + 2));
  }
  let sum = sumOf(f64x2.add(even, odd));
  for (; i < count; i++) sum += get(a, i) * get(b, i);
  return sum;
}

/** target += factor·source. */
export function addScaled(target: usize, source: usize, factor: f64, count: i32): void {
  const factors = f64x2.splat(factor);
  let i = 0;
  for (; i + 1 < count; i += 2) v128.store(at(target, i), plus(pair(target, i), factors, pair(source, i)));
  if (i < count) set(target, i, get(target, i) + factor * get(source, i));
}

export function scale(vector: usize, factor: f64, count: i32): void {
  for (let i = 0; i < count; i++) set(vector, i, factor * get(vector, i));
}

/** Adds the first `width` of four values to a row. */
export function addToRow(row: usize, width: i32, left: v128, right: v128): void {
  if (width >= 4) {
    v128.store(row, f64x2.add(v128.load(row), left));
    v128.store(row, f64x2.add(v128.load(row, 16), right), 16);
    return;
  }
  set(row, 0, get(row, 0) + f64x2.extract_lane(left, 0));
  if (width > 1) set(row, 1, get(row, 1) + f64x2.extract_lane(left, 1));
  if (width > 2) set(row, 2, get(row, 2) + f64x2.extract_lane(right, 0));
}
