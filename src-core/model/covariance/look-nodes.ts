/**
 * The nodes at which the integral (5) is sampled for the looks of a train. All looks share them and so the pulse's
 * values there: each is a sum Σ weight·ρ·ρᵀ with weights of its own.
 */
import { range } from "d3-array";
import type { Nodes } from "../../numerics/gauss.ts";
import { transposedTimes } from "../../numerics/kernels/dense.ts";
import { gatheredFarZone } from "../sea/far-zone.ts";
import type { Looks } from "../sea/looks.ts";
import type { SeaProfile } from "../sea/profile.ts";
import { grainCells, type Rings } from "../sea/rings.ts";
import { type RingMatrix, stepMatrix, waveMatrix } from "../sea/waves.ts";
import {
  DECAYS_A_PANEL,
  halfPeriodOf,
  latticeStep,
  nodesOf,
  type Panel,
  panelsOver,
  type Sampler,
  SPREADS_A_PANEL,
} from "./panels.ts";
import { doubletGap } from "./sea-integral.ts";

export interface LookNodes {
  /** From the edge outwards. */
  positions: number[];
  /** For each look, the nodes' weights in A, then in its derivatives by the delay and by s², as far as asked for. */
  weights(looks: Looks, onStep: () => void): Float64Array[][];
}

/** Neighbouring nodes, which draw on the same rings. */
interface Strip extends Nodes {
  zone: "near" | "far";
  /** How many nodes in a row share a column of the matrix. */
  repeats: number;
  matrix(): RingMatrix;
}

const NODES_A_STRIP = 16;
/** Of the strips' matrices, which serve every batch of looks. */
export const MOST_MATRIX_VALUES = 1_000_000;
/** Waves that span this many cycles of the pulse leave a profile as smooth as that of a single pulse. */
const SMOOTH_CYCLES = 8;
/** Under lower waves than this, in cycles of the band, panels that widen away from the edge have fewer nodes. */
const EVEN_FROM_CYCLES = 0.3;

const isSmooth = ({ pulse }: Sampler, { spread }: SeaProfile): boolean =>
  spread * pulse.detail > SMOOTH_CYCLES;

/** The latest delay after the edge to which the waves carry the near zone. */
const reachOf = ({ near, profile }: Rings): number => near.cuts[near.cuts.length - 1] + profile.edgeReach;

function nearPanels(sampler: Sampler, rings: Rings, edge: number): Panel[] {
  const { pulse, times, fineness } = sampler;
  const { profile, grain } = rings;
  const { spread, edgeReach, decay } = profile;
  const reach = reachOf(rings);
  if (isSmooth(sampler, profile))
    return panelsOver(sampler, { ...profile, to: reach, edgeReach: reach }, edge, Infinity);

  const panels: Panel[] = [];
  const last = Math.min(edge + reach, times[times.length - 1] + pulse.support);
  for (let from = Math.max(edge - edgeReach, times[0] - pulse.support); from < last;) {
    const past = from - edge - edgeReach;
    const width = past < 0 && spread > 0 ? spread : Math.hypot(spread, grainCells(grain, past));
    const seaRate = Math.hypot(1 / (SPREADS_A_PANEL * width), Math.min(decay, 2 / spread) / DECAYS_A_PANEL);
    const to = Math.min(from + 1 / Math.hypot(1 / latticeStep(sampler), fineness * seaRate), last);
    panels.push({ from, to, far: false, factor: 1 });
    from = to;
  }
  return panels;
}

/**
 * Evenly spaced nodes integrate exactly whatever has no frequency as high as their rate. A product of two band-limited
 * pulses has none above twice the band's edge, and the waves leave a profile and its derivatives under 1e-7 above
 * 1/spread. That takes about a third as many nodes as Gauss panels do, unless the waves are very low.
 */
function nearNodes(sampler: Sampler, rings: Rings, edge: number): Nodes[] {
  const { spread, edgeReach } = rings.profile;
  const band = 2 * sampler.pulse.bandEdge;
  if (band === Infinity || band * spread < EVEN_FROM_CYCLES || isSmooth(sampler, rings.profile))
    return nearPanels(sampler, rings, edge).map((panel) => nodesOf(panel, sampler));
  const step = 1 / (sampler.fineness * (band + 1 / spread));
  const positions = range(edge - edgeReach, edge + reachOf(rings), step);
  return [{ positions, weights: positions.map(() => step) }];
}

function stripsOf(sampler: Sampler, rings: Rings, edge: number, terms: number): Strip[] {
  const strips: Strip[] = [];
  if (rings.profile.spread === 0 && terms > 1) {
    const gap = doubletGap(rings.profile);
    const positions = [edge - gap, edge, edge + gap];
    const matrix = () => stepMatrix(rings, gap, terms);
    strips.push({ positions, weights: [1, 1, 1], zone: "near", repeats: 1, matrix });
  }
  for (const nodes of nearNodes(sampler, rings, edge)) {
    for (let i = 0; i < nodes.positions.length; i += NODES_A_STRIP) {
      const positions = nodes.positions.slice(i, i + NODES_A_STRIP);
      const weights = nodes.weights.slice(i, i + NODES_A_STRIP);
      const delays = positions.map((position) => position - edge);
      strips.push({
        positions,
        weights,
        zone: "near",
        repeats: 1,
        matrix: () => waveMatrix(rings, delays, terms),
      });
    }
  }
  if (rings.far.positions.length > 0) {
    // Three points half a period apart cancel the tail's oscillation.
    const halfPeriod = halfPeriodOf(sampler.pulse);
    const gathered = gatheredFarZone(rings, terms);
    const positions = gathered.delays.flatMap((delay) =>
      [-1, 0, 1].map((i) => edge + delay + i * halfPeriod),
    );
    const weights = gathered.delays.flatMap(() => [1 / 4, 1 / 2, 1 / 4]);
    strips.push({ positions, weights, zone: "far", repeats: 3, matrix: () => gathered });
  }
  return strips;
}

/** From rows of profiles to rows `stride` apart. Every `positiveEvery`th row is a power, which rounding must not make negative. */
function setWeights(
  target: Float64Array,
  stride: number,
  { weights, repeats }: Strip,
  profiles: Float64Array,
  positiveEvery: number,
): void {
  const columns = weights.length / repeats;
  for (let row = 0; row * columns < profiles.length; row++) {
    const least = row % positiveEvery === 0 ? 0 : -Infinity;
    for (let column = 0; column < columns; column++) {
      const profile = profiles[row * columns + column];
      if (profile === 0 || profile < least) continue;
      for (let i = column * repeats; i < (column + 1) * repeats; i++)
        target[row * stride + i] = weights[i] * profile;
    }
  }
}

function nodesAt(sampler: Sampler, rings: Rings, edge: number, terms: number): LookNodes {
  const strips = stripsOf(sampler, rings, edge, terms);
  const positions = strips.flatMap((strip) => strip.positions);

  const matrices = new Map<Strip, RingMatrix>();
  let keptValues = 0;
  function matrixOf(strip: Strip): RingMatrix {
    const matrix = matrices.get(strip) ?? strip.matrix();
    if (!matrices.has(strip) && (keptValues += matrix.values.length) <= MOST_MATRIX_VALUES)
      matrices.set(strip, matrix);
    return matrix;
  }

  function weights(looks: Looks, onStep: () => void): Float64Array[][] {
    const { length } = positions;
    const all = new Float64Array(looks.count * terms * length);
    let first = 0;
    for (const strip of strips) {
      const { firstRing, values } = matrixOf(strip);
      const depth = (values.length * strip.repeats) / (terms * strip.positions.length);
      const responses = looks[strip.zone].subarray(
        firstRing * looks.count,
        (firstRing + depth) * looks.count,
      );
      if (depth > 0) {
        const profiles = transposedTimes(responses, values, depth);
        setWeights(all.subarray(first), length, strip, profiles, looks.positive ? terms : 0);
      }
      first += strip.positions.length;
      onStep();
    }
    const rowAt = (row: number) => all.subarray(row * length, (row + 1) * length);
    return Array.from({ length: looks.count }, (_, look) =>
      Array.from({ length: terms }, (_, term) => rowAt(look * terms + term)),
    );
  }
  return { positions, weights };
}

/** By the number of terms. */
const fromEdge = new WeakMap<Rings, LookNodes[]>();

/** For an echo whose edge is at `edge`. `terms` is 1 for A alone, 2 with the delay, and 3 with s² too. */
export function lookNodes(sampler: Sampler, rings: Rings, edge: number, terms: number): LookNodes {
  const { support, kinks } = sampler.pulse;
  if (support < Infinity || kinks.length > 0 || isSmooth(sampler, rings.profile))
    return nodesAt(sampler, rings, edge, terms);
  // The samples play no part in these nodes, so they move with the edge, and serve every beam and true delay.
  const known = fromEdge.get(rings) ?? [];
  fromEdge.set(rings, known);
  const { positions, weights } = (known[terms] ??= nodesAt(sampler, rings, 0, terms));
  return { positions: positions.map((position) => position + edge), weights };
}
