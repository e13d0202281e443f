/** The sea as the search sees it: one channel for independent pulses, and the Doppler channels of a train. */
import { type Beam, sampleTimes, type Window } from "../../scenario/setup.ts";
import { correlatedLags, type Train } from "../../scenario/train.ts";
import { bandLimitedPulse } from "../../waveforms/band-limited.ts";
import { channelSpacing } from "../bounds/channel-spacing.ts";
import { lookNodes } from "../covariance/look-nodes.ts";
import { nodesOf, panelsOver, type Sampler } from "../covariance/panels.ts";
import { dopplerLooks, inBatches } from "../sea/looks.ts";
import { seaProfile } from "../sea/profile.ts";
import { ringsOf } from "../sea/rings.ts";
import { FAR_CYCLES, type Lattice } from "./lattice.ts";

export interface Channel {
  /** Of the information. The shares of all channels add up to 1. */
  share: number;
  /** The lattice's weights in A, in its derivative by the delay, and in that by s² if it is asked for. */
  weights: Float64Array[];
}

export interface SeaView {
  beam: Beam;
  spread: number;
  train: Train | null;
  delay: number;
  /** 2, or 3 with s². */
  terms: number;
}

/** Waves this low, in cells, stand for a calm sea, whose step would need point terms. */
const LEAST_SPREAD = 1e-3;

/** The quadrature asks only how fine a pulse is and how far it reaches. */
export function samplerFor(window: Window, edge: number, tailEdge: number): Sampler {
  const pulse = bandLimitedPulse({
    at: () => NaN,
    spectrum: () => NaN,
    cutoff: edge,
    settling: FAR_CYCLES[1] / tailEdge,
  });
  return { pulse, times: sampleTimes(window, 0), fineness: 1 };
}

function onePulse(sampler: Sampler, lattice: Lattice, { beam, spread, delay, terms }: SeaView): Channel {
  const profile = seaProfile(beam, Math.max(spread, LEAST_SPREAD));
  const nodes = panelsOver(sampler, profile, delay, Infinity).map((panel) => nodesOf(panel, sampler));
  const { value, delay: byDelay, spreadSquared } = profile.over(nodes, delay);
  const positions = nodes.flatMap((group) => group.positions);
  return { share: 1, weights: lattice.gather(positions, [value, byDelay, spreadSquared].slice(0, terms)) };
}

export function channelsOf(sampler: Sampler, lattice: Lattice, view: SeaView, onStep: () => void): Channel[] {
  const { beam, spread, train, delay, terms } = view;
  const lags = train ? correlatedLags(train.heaveRad) : 0;
  if (!train || lags === 0) return [onePulse(sampler, lattice, view)];

  const seenTo = sampler.times[sampler.times.length - 1] - delay;
  const rings = ringsOf({ beam, spread, train, pulse: sampler.pulse, seenTo, lags, fineness: 1 });
  const nodes = lookNodes(sampler, rings, delay, terms);
  const spacing = channelSpacing(rings, seenTo);
  const steps = spacing.leastSteps;
  const places = Array.from({ length: steps + 1 }, (_, j) => spacing.at(j / steps));
  const total = places.reduce((sum, { weight }) => sum + weight, 0);
  return inBatches(places, rings, terms * nodes.positions.length).flatMap((batch) => {
    const looks = dopplerLooks(
      rings,
      batch.map(({ frequency }) => frequency),
      Infinity,
      onStep,
    );
    const gathered = lattice.gather(nodes.positions, nodes.weights(looks, onStep).flat());
    return batch.map(({ weight }, i) => ({
      share: weight / total,
      weights: gathered.slice(i * terms, (i + 1) * terms),
    }));
  });
}
