import { addScaled, at, dot, scale } from "./vectors";

function removePart(row: usize, unit: usize, size: i32): void {
  addScaled(row, unit, -dot(row, unit, size), size);
}

/**
 * Adds directions to the `rank` orthonormal rows of `basis` until none of the `count` rows has over `smallest` outside
 * them, and gives the new rank. Each comes from the row with the most left, which keeps them few. Spoils `rows`.
 */
export function extendBasis(basis: usize, rank: i32, rows: usize, count: i32, size: i32, smallest: f64): i32 {
  let removed = 0;
  for (const most = min(rank + count, size); rank < most; rank++) {
    const added = at(basis, rank * size);
    let largest: f64 = 0;
    for (let i = 0; i < count; i++) {
      const row = at(rows, i * size);
      for (let k = removed; k < rank; k++) removePart(row, at(basis, k * size), size);
      const left = dot(row, row, size);
      if (left <= largest) continue;
      largest = left;
      memory.copy(added, row, size << 3);
    }
    removed = rank;
    if (largest <= smallest * smallest) break;
    // A second pass removes what rounding left of the first.
    for (let k = 0; k < rank; k++) removePart(added, at(basis, k * size), size);
    scale(added, 1 / sqrt(dot(added, added, size)), size);
  }
  return rank;
}
