/**
 * Where the Doppler channels are sampled. A channel's information is even, periodic and smooth in its frequency, so
 * the trapezoid rule converges fast, but for where the channel's echo slides out of the window, and where the edges
 * of two aliased strips meet. The channels are therefore evenly spaced in a variable that is stretched about those.
 */
import { findRoot } from "../../numerics/roots.ts";
import type { Rings } from "../sea/rings.ts";

export interface ChannelSpacing {
  /** Steps enough that none of the sea's strips, a cell or a beam wide, falls between two channels. */
  leastSteps: number;
  /** At a share from 0 to 1 of the way: the frequency, from 0 to half the pulse rate, and a weight to scale. */
  at(share: number): { frequency: number; weight: number };
}

const LEAST_EVEN_STEPS = 8;
/** Each cluster has this many channels, and is this much wider than the one within it. */
const CLUSTER_STEPS = 6;
const CLUSTER_RATIO = 6;

/** `seenTo` is the latest delay after the edge at which a sample is taken. */
export function channelSpacing({ profile, doppler, grain }: Rings, seenTo: number): ChannelSpacing {
  const strip = Math.max(grain, Math.min(1, 0.5 / Math.sqrt(profile.decay)));
  const evenSteps = Math.max(LEAST_EVEN_STEPS, Math.ceil(0.5 / (doppler * strip)));
  const radius = Math.sqrt(Math.max(seenTo, 1));
  /** In frequency, of the edge of the channel whose strip touches the ring of this radius. */
  const edgeWidth = (at: number) => doppler * Math.hypot(2 * grain, Math.hypot(profile.spread, 1) / at);

  // A cluster is Poisson's kernel: periodic, with a mean of 1 and an integral in closed form.
  const clusters: { centre: number; r: number }[] = [];
  function addClusters(centres: number[], narrowest: number): void {
    for (let width = narrowest; width < 1 / evenSteps; width *= CLUSTER_RATIO)
      clusters.push(...centres.map((centre) => ({ centre, r: Math.exp(-2 * Math.PI * width) })));
  }
  addClusters([-doppler * radius, doppler * radius], edgeWidth(radius));
  for (const fold of [1 / 2, 1])
    if (fold < doppler * radius) addClusters([fold], edgeWidth(fold / doppler) / 2);
  const leastSteps = evenSteps + (CLUSTER_STEPS * clusters.length) / 2;

  /** How many of the least steps lie below a frequency, and their density there. */
  function stepsBelow(frequency: number): [number, number] {
    let [steps, density] = [2 * leastSteps * frequency, 2 * evenSteps];
    for (const { centre, r } of clusters) {
      const angle = 2 * Math.PI * (frequency - centre);
      steps += (CLUSTER_STEPS * Math.atan2(r * Math.sin(angle), 1 - r * Math.cos(angle))) / Math.PI;
      density += (CLUSTER_STEPS * (1 - r * r)) / (1 - 2 * r * Math.cos(angle) + r * r);
    }
    return [steps, density];
  }

  return {
    leastSteps,
    at(share) {
      const isEnd = share === 0 || share === 1;
      const frequency = isEnd
        ? share / 2
        : findRoot((f) => stepsBelow(f)[0] - share * leastSteps, 0, 1 / 2, 1e-13);
      return { frequency, weight: (isEnd ? 1 / 2 : 1) / stepsBelow(frequency)[1] };
    },
  };
}
