/**
 * The sea integral (5) on a lattice that the samples lie on too, so that ρ is needed at few lags and one set of weights
 * serves every spectrum. A product of two pulses is band-limited, so it can be interpolated: each node of the usual
 * quadrature hands its weight to the lattice points about it.
 */
import { sinc } from "../../numerics/special.ts";
import type { Window } from "../../scenario/setup.ts";

export interface Lattice {
  /** Lattice units in a cell, and between two samples. */
  perCell: number;
  perSample: number;
  /** The sea's points, in units after the leading-edge sample; ascending. */
  points: number[];
  /** The points' weights, from any number of sets of weights at these positions in cells. */
  gather(positions: ArrayLike<number>, sets: Float64Array[]): Float64Array[];
}

/** With three points to a cycle of the product, a windowed sinc of this reach and shape interpolates it to 1e-8. */
const POINTS_A_CYCLE = 3;
const REACH = 16;
const SHAPE = 16.5;
/** Between these distances from the window, in cycles of the pulse's tail, the near sea fades into the far. */
export const FAR_CYCLES = [20, 30];
/** The far sea is gathered at this many distances, each twice the last. */
const FAR_DISTANCES = 6;

const kernel = (x: number): number =>
  sinc(x) * Math.exp(SHAPE * (Math.sqrt(Math.max(0, 1 - (x / REACH) ** 2)) - 1));

/** `edge` is the highest frequency of any pulse, and `tailEdge` that of the step in its spectrum that rings longest. */
export function latticeOf(window: Window, edge: number, tailEdge: number): Lattice {
  const { oversampling, samples, leadingEdgeSample } = window;
  const density = 2 * edge * POINTS_A_CYCLE;
  const perSample = Math.ceil(density / oversampling - 1e-9);
  const perCell = perSample * oversampling;
  const stride = Math.max(1, Math.floor(perCell / density));
  const step = stride / perCell;
  const [first, last] = [0, samples - 1].map((i) => (i - leadingEdgeSample) / oversampling);
  const [fadeFrom, fadeTo] = FAR_CYCLES.map((cycles) => cycles / tailEdge);

  // Only the tail's mean power arrives from afar. Points over half its period average the oscillation.
  const run = Math.round(1 / (2 * tailEdge * step));
  const distances = Array.from({ length: FAR_DISTANCES }, (_, i) => fadeFrom * 2 ** i);
  const runAt = (side: number, distance: number): number[] => {
    const start = Math.round((side > 0 ? last + distance : first - distance) / step - run / 2);
    return Array.from({ length: run }, (_, i) => start + i);
  };
  const runs = [-1, 1].map((side) => distances.map((distance) => runAt(side, distance)));
  const [lowest, highest] = [
    Math.floor((first - fadeTo) / step) - REACH,
    Math.ceil((last + fadeTo) / step) + REACH,
  ];
  const near = Array.from({ length: highest - lowest + 1 }, (_, i) => lowest + i);
  const steps = [...new Set([...near, ...runs.flat(2)])].sort((a, b) => a - b);
  const places = new Map(steps.map((count, place) => [count, place]));

  /** Calls `give` with the first of some neighbouring points, and the share of each in a node. */
  function share(position: number, give: (count: number, shares: number[]) => void): void {
    const distance = Math.max(first - position, position - last);
    const faded = Math.min(Math.max((distance - fadeFrom) / (fadeTo - fadeFrom), 0), 1);
    const far = Math.sin((Math.PI * faded) / 2) ** 2;
    if (faded < 1) {
      const start = Math.floor(position / step) - REACH + 1;
      give(
        start,
        Array.from({ length: 2 * REACH }, (_, i) => (1 - far) * kernel(start + i - position / step)),
      );
    }
    if (faded === 0) return;
    // The two distances about it share it so that a power of 1/distance² stays the same.
    const index = Math.min(Math.floor(Math.log2(distance / fadeFrom)), FAR_DISTANCES - 1);
    const power = (distances[index] / distance) ** 2;
    const parts = index + 1 < FAR_DISTANCES ? [(4 * power - 1) / 3, (4 - 4 * power) / 3] : [power];
    parts.forEach((part, k) => {
      const counts = runs[position > last ? 1 : 0][index + k];
      give(
        counts[0],
        counts.map(() => (far * part) / run),
      );
    });
  }

  function gather(positions: ArrayLike<number>, sets: Float64Array[]): Float64Array[] {
    const gathered = sets.map(() => new Float64Array(steps.length));
    for (let node = 0; node < positions.length; node++) {
      share(positions[node], (count, shares) => {
        const place = places.get(count) ?? NaN;
        sets.forEach((weights, set) => {
          if (weights[node] === 0) return;
          for (let i = 0; i < shares.length; i++) gathered[set][place + i] += weights[node] * shares[i];
        });
      });
    }
    return gathered;
  }
  return { perCell, perSample, points: steps.map((count) => count * stride), gather };
}
