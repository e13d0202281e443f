/** With less of its information left than this, an unknown cannot be told from the others. */
const LEAST_SHARE = 1e-10;
const ROUNDING = 1e-14;
const UNDERFLOW = 1e-280;

export interface Identified {
  /** Row `index` of the inverse. Its own entry is the unknown's variance. */
  row: number[];
  /** The share of the unknown's information that the other unknowns leave it, from 0 to 1. */
  share: number;
}

/**
 * One row of the inverse of a small information matrix, or null where that unknown is not identifiable.
 * The matrix is scaled to a unit diagonal and the other unknowns are eliminated one by one; one that adds nothing
 * to those before it is passed over, so that it does not spoil an unknown that can be identified.
 */
export function identify(information: number[], index: number): Identified | null {
  const size = Math.round(Math.sqrt(information.length));
  if (size === 1) return information[0] > UNDERFLOW ? { row: [1 / information[0]], share: 1 } : null;
  const scales: number[] = [];
  for (let a = 0; a < size; a++) {
    const own = information[a * size + a];
    scales.push(own > UNDERFLOW ? 1 / Math.sqrt(own) : 0);
  }
  // Each row carries its own row of the identity, which the elimination turns into the inverse's.
  const rows = scales.map((scale, a) => {
    const row = new Array<number>(2 * size).fill(0);
    for (let b = 0; b < size; b++) row[b] = information[a * size + b] * scale * scales[b];
    row[size + a] = 1;
    return row;
  });
  for (let other = 0; other < size; other++) {
    const pivot = rows[other];
    if (other === index || !(pivot[other] > ROUNDING)) continue;
    for (let a = 0; a < size; a++) {
      if (a <= other && a !== index) continue;
      const factor = rows[a][other] / pivot[other];
      for (let b = 0; b < 2 * size; b++) rows[a][b] -= factor * pivot[b];
    }
  }
  const share = rows[index][index];
  if (!(share > LEAST_SHARE)) return null;
  return { row: scales.map((scale, b) => (rows[index][size + b] * scale * scales[index]) / share), share };
}
