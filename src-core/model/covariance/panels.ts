/**
 * Where the integral over the sea (5) is sampled. Positions count from the window's own origin, not from the
 * echo's edge, and panels come from halving a fixed lattice: so every sea and delay meets the same panels, and
 * the pulse need be evaluated on each only once.
 */
import { bisectRight } from "d3-array";
import { addGaussNodes, CYCLES_A_PANEL, type Nodes, orderForShare } from "../../numerics/gauss.ts";
import type { SeaProfile } from "../sea/profile.ts";
import type { Pulse } from "../../waveforms/pulse.ts";

/** A pulse and the ascending times at which its echo is sampled. */
export interface Sampler {
  pulse: Pulse;
  times: Float64Array;
  /** 1, or more for a finer quadrature to check the usual one against. */
  fineness: number;
}

export interface Panel {
  from: number;
  to: number;
  /** Far from the window only the tails of the pulse arrive, and their oscillation is averaged, not resolved. */
  far: boolean;
  /** Multiplies the weights: 1, but for the seams between near and far. */
  factor: number;
}

/** A full panel resolves this many standard deviations of the waves, or this many decay lengths. */
export const SPREADS_A_PANEL = 5;
export const DECAYS_A_PANEL = 10;
/** The lattice is a little finer than the pulse needs, so that a gentle sea splits no panel. */
const LATTICE_SHARE = 0.9;
const FAR_ORDER = 6;
const FAR_PANEL_SHARE = 0.3;

/** A product of two pulses has twice the frequency of one. */
export const latticeStep = ({ pulse, fineness }: Sampler): number =>
  CYCLES_A_PANEL / (2 * pulse.detail * fineness);

export const halfPeriodOf = (pulse: Pulse): number => 1 / (4 * pulse.bandEdge);

/** Panels over the sea whose edge is at `edge`, up to `until`. */
export function panelsOver(sampler: Sampler, profile: SeaProfile, edge: number, until: number): Panel[] {
  const { pulse, times, fineness } = sampler;
  const step = latticeStep(sampler);
  const first = edge + profile.from;
  const last = Math.min(edge + profile.to, until);
  const panels: Panel[] = [];

  function add(from: number, to: number, far: boolean, factor = 1): void {
    if (to <= first || from >= last) return;
    const onEdge = profile.spread > 0 && from < edge + profile.edgeReach;
    // The waves smooth away a decay that is quicker than they are.
    const seaRate = onEdge
      ? Math.hypot(1 / SPREADS_A_PANEL, Math.min(profile.decay * profile.spread, 2) / DECAYS_A_PANEL) /
        profile.spread
      : profile.decay / DECAYS_A_PANEL;
    const rate = far
      ? (fineness * seaRate) / FAR_PANEL_SHARE
      : Math.hypot(LATTICE_SHARE / step, fineness * seaRate);
    if ((to - from) * rate > 1) {
      add(from, (from + to) / 2, far, factor);
      add((from + to) / 2, to, far, factor);
    } else {
      panels.push({
        from: profile.spread > 0 ? from : Math.max(from, edge),
        to: Math.min(to, until),
        far,
        factor,
      });
    }
  }

  const endless = pulse.support === Infinity;
  const reach = endless ? pulse.nearReach * fineness : pulse.support;
  const nearFirst = Math.floor((times[0] - reach) / step);
  const nearEnd = Math.ceil((times[times.length - 1] + reach) / step);
  for (let i = Math.max(nearFirst, Math.floor(first / step)); i < nearEnd && i * step < last; i++) {
    add(i * step, (i + 1) * step, false);
  }
  if (endless) {
    // Averaging moves a quarter of the weight across each seam. These move it back, and the sum stays positive.
    const halfPeriod = halfPeriodOf(pulse);
    add(nearEnd * step - halfPeriod, nearEnd * step, false, -1 / 4);
    add(nearEnd * step, nearEnd * step + halfPeriod, false, 1 / 4);
    add(nearFirst * step - halfPeriod, nearFirst * step, false, 1 / 4);
    add(nearFirst * step, nearFirst * step + halfPeriod, false, -1 / 4);
    for (let gap = 0; nearEnd * step + gap < last || nearFirst * step - gap > first; gap = 2 * gap + reach) {
      add(nearEnd * step + gap, nearEnd * step + 2 * gap + reach, true);
      add(nearFirst * step - 2 * gap - reach, nearFirst * step - gap, true);
    }
  }
  return panels;
}

/** Three points half a period apart, weighted ¼, ½, ¼, cancel the oscillation and keep every weight positive. */
function farNodes({ from, to }: Panel, halfPeriod: number): Nodes {
  const centres: Nodes = { positions: [], weights: [] };
  addGaussNodes(centres, from, to, FAR_ORDER);
  return {
    positions: centres.positions.flatMap((centre) => [centre - halfPeriod, centre, centre + halfPeriod]),
    weights: centres.weights.flatMap((weight) => [weight / 4, weight / 2, weight / 4]),
  };
}

/** Gauss nodes on each stretch of the panel over which no sample meets a kink of the pulse. */
export function nodesOf(panel: Panel, { pulse, times, fineness }: Sampler): Nodes {
  if (panel.far) return farNodes(panel, halfPeriodOf(pulse));
  const width = panel.to - panel.from;
  const cuts = [panel.to];
  for (const shift of new Set(pulse.kinks.flatMap((kink) => [-kink, kink]))) {
    for (let i = bisectRight(times, panel.from - shift); times[i] + shift < panel.to; i++)
      cuts.push(times[i] + shift);
  }
  const nodes: Nodes = { positions: [], weights: [] };
  let from = panel.from;
  for (const to of cuts.sort((a, b) => a - b)) {
    if (to - from < 1e-9 * width) continue;
    const seen = bisectRight(times, to + pulse.support) > bisectRight(times, from - pulse.support);
    if (seen) addGaussNodes(nodes, from, to, orderForShare((to - from) / width) + fineness - 1);
    from = to;
  }
  return { positions: nodes.positions, weights: nodes.weights.map((weight) => panel.factor * weight) };
}
