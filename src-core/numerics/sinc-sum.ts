import { sinc } from "./special.ts";

const LEAF_SIZE = 32;
/** A cluster counts as far from three of its radii on, where 26 moments are good to 1e-12. */
const FAR_RADII = 3;
const MOMENTS = 26;

interface Cluster {
  first: number;
  end: number;
  centre: number;
  radius: number;
  halves?: [Cluster, Cluster];
  moments?: { cos: Float64Array; sin: Float64Array };
}

/**
 * t ↦ Σ strength·sinc(2F(t − position)), for ascending positions, in a time that grows with the logarithm of
 * their count. The sine splits into factors of t and of the position, which leaves sums over 1/(t − position);
 * a distant cluster gives those by its moments. A long chirp behind a receiver has some 100,000 terms.
 */
export function sincSum(positions: number[], strengths: number[], frequency: number): (t: number) => number {
  const omega = 2 * Math.PI * frequency;

  const cluster = (first: number, end: number): Cluster => ({
    first,
    end,
    centre: (positions[first] + positions[end - 1]) / 2,
    radius: (positions[end - 1] - positions[first]) / 2,
  });

  function momentsOf({ first, end, centre, radius }: Cluster): NonNullable<Cluster["moments"]> {
    const cos = new Float64Array(MOMENTS);
    const sin = new Float64Array(MOMENTS);
    for (let i = first; i < end; i++) {
      const offset = positions[i] - centre;
      let cosTerm = strengths[i] * Math.cos(omega * offset);
      let sinTerm = strengths[i] * Math.sin(omega * offset);
      for (let k = 0; k < MOMENTS; k++) {
        cos[k] += cosTerm;
        sin[k] += sinTerm;
        cosTerm *= offset / radius;
        sinTerm *= offset / radius;
      }
    }
    return { cos, sin };
  }

  function sum(part: Cluster, t: number): number {
    const distance = t - part.centre;
    if (Math.abs(distance) > FAR_RADII * part.radius) {
      const { cos, sin } = (part.moments ??= momentsOf(part));
      const ratio = part.radius / distance;
      let cosSum = 0;
      let sinSum = 0;
      // Further off, fewer moments do as well.
      const needed = Math.ceil((-MOMENTS * Math.log(FAR_RADII)) / Math.log(Math.abs(ratio)));
      for (let k = Math.min(needed, MOMENTS - 1); k >= 0; k--) {
        cosSum = cosSum * ratio + cos[k];
        sinSum = sinSum * ratio + sin[k];
      }
      const phase = omega * distance;
      return (Math.sin(phase) * cosSum - Math.cos(phase) * sinSum) / phase;
    }
    if (part.end - part.first > LEAF_SIZE) {
      const middle = (part.first + part.end) >> 1;
      part.halves ??= [cluster(part.first, middle), cluster(middle, part.end)];
      return sum(part.halves[0], t) + sum(part.halves[1], t);
    }
    let total = 0;
    for (let i = part.first; i < part.end; i++)
      total += strengths[i] * sinc(2 * frequency * (t - positions[i]));
    return total;
  }

  const root = cluster(0, positions.length);
  return (t) => sum(root, t);
}
