/**
 * The flat sea as rings of equal delay, close enough to follow the Doppler structure of a train. A ring's radius is
 * the square root of its delay in cells: in that measure the structure is equally fine everywhere.
 */
import { addGaussNodes, FULL_ORDER, type Nodes } from "../../numerics/gauss.ts";
import { normalBelow } from "../../numerics/kernels/normal.ts";
import type { Beam } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import { TAIL_CYCLES } from "../../waveforms/band-limited.ts";
import type { Pulse } from "../../waveforms/pulse.ts";
import { seaProfile, type SeaProfile } from "./profile.ts";

export interface RingRequest {
  beam: Beam;
  spread: number;
  train: Train;
  pulse: Pulse;
  /** The latest delay after the edge at which a sample is taken. */
  seenTo: number;
  /** The longest lag that will be asked for. */
  lags: number;
  fineness: number;
}

/** Gauss nodes in delay, panel after panel. */
export interface Zone extends Nodes {
  /** The ends of the panels. */
  cuts: number[];
  /** The share of each ring's echo that belongs to this zone. */
  shares: number[];
  /** The train's own, or more where that blurs Doppler structure which the zone does not follow. */
  heaveRad: number;
}

export interface Rings {
  beam: Beam;
  profile: SeaProfile;
  doppler: number;
  /** The finest structure of the near zone, as a standard deviation in radius. */
  grain: number;
  /** Whether the waves are so low that they fall between the near rings, which must then be interpolated. */
  interpolated: boolean;
  near: Zone;
  /** The sea of which only the pulse's fading tail arrives. It is empty for a pulse that ends. */
  far: Zone;
  /** The tail fades with the distance from this delay. */
  tailFrom: number;
  /** About what it costs a result that the near zone was blurred to keep its rings few. Usually 0. */
  relativeError: number;
}

/** The most grains along the near zone's radius. A beam 2° wide on the calmest default sea has no more. */
const MOST_GRAINS = 6000;
/** The far zone is blurred to this share of its inner radius, and ends at this multiple of its inner delay. */
const FAR_GRAIN = 0.01;
const FAR_REACH = 300;
/** The zones fade into each other, with this standard deviation in cycles of the pulse's tail. */
const SEAM_CYCLES = 1.2;
const SEAM_REACH = 5;
/** An edge that is smeared over this phase of the tail's oscillation leaves only 1% of it. */
const SMEARED_RAD = 3;
const INTERPOLATED_BELOW = 0.15;
const MOST_SPREADS = 5000;

/** The standard deviation in delay of one grain, at a delay. */
export const grainCells = (grain: number, delay: number): number =>
  2 * grain * (Math.sqrt(Math.max(delay, 0)) + grain);

function zoneOver(
  [from, to]: number[],
  widthAt: (delay: number) => number,
  shareAt: (delay: number) => number,
  heaveRad: number,
): Zone {
  const nodes: Nodes = { positions: [], weights: [] };
  const cuts = [from];
  for (let start = from; start < to;) {
    const end = start + widthAt(start);
    addGaussNodes(nodes, start, end, FULL_ORDER);
    cuts.push((start = end));
  }
  return { ...nodes, cuts, shares: nodes.positions.map(shareAt), heaveRad };
}

/**
 * Where a tail's oscillation may be averaged. A channel's echo has an edge of its own, far behind the echo's, and
 * while that is sharp the phase of its tail tells the delay.
 */
function smearedFrom({ bandEdge }: Pulse, spread: number, grain: number): number {
  const smear = SMEARED_RAD / (4 * Math.PI * bandEdge);
  return Math.min((smear ** 2 - spread ** 2) / (2 * grain) ** 2, (MOST_GRAINS * smear) / 2);
}

export function ringsOf({ beam, spread, train, pulse, seenTo, lags, fineness }: RingRequest): Rings {
  const profile = seaProfile(beam, spread);
  const { edgeReach, flatSeaEnd, decay } = profile;
  const radPerRadius = 2 * Math.PI * train.doppler;
  const heaveGrain = train.heaveRad / radPerRadius;
  const ownGrain = Math.max(heaveGrain, Math.PI / (radPerRadius * Math.max(lags, 1)));

  const endless = pulse.support === Infinity;
  const seam = endless ? SEAM_CYCLES / pulse.bandEdge : 0;
  const tailFrom = Math.max(seenTo, 0) + (endless ? pulse.nearReach - TAIL_CYCLES / pulse.bandEdge : 0);
  const farFrom = endless
    ? Math.max(
        tailFrom + fineness * Math.hypot(TAIL_CYCLES / (2 * pulse.bandEdge), edgeReach),
        smearedFrom(pulse, spread, ownGrain),
      )
    : tailFrom + pulse.support + edgeReach;
  const nearTo = Math.min(farFrom + 2 * SEAM_REACH * seam, flatSeaEnd);
  const farShare = (delay: number) => (endless ? normalBelow((delay - farFrom) / seam - SEAM_REACH) : 0);

  const grain = Math.max(ownGrain, Math.sqrt(nearTo) / MOST_GRAINS);
  const interpolated = profile.spread < Math.max(INTERPOLATED_BELOW, nearTo / MOST_SPREADS);
  // A panel of nodes integrates twice as much as it interpolates.
  const scalesAPanel = (interpolated ? 2.5 : 5) / fineness;
  const smoothest = Math.min(1 / decay, seam || Infinity, interpolated ? Infinity : spread);
  const near = zoneOver(
    [0, nearTo],
    (delay) => scalesAPanel * Math.min(grainCells(grain, delay), smoothest),
    (delay) => 1 - farShare(delay),
    grain > ownGrain ? grain * radPerRadius : train.heaveRad,
  );

  const farGrain = (FAR_GRAIN * Math.sqrt(farFrom)) / fineness;
  const far = zoneOver(
    // Half way to its end, the sea is too weak for its tails to count.
    [farFrom, endless ? Math.min(FAR_REACH * farFrom, flatSeaEnd / 2) : 0],
    (delay) =>
      8 * Math.min(grainCells(Math.max(grain, farGrain), delay), 1 / decay, seam + (delay - farFrom) / 16),
    farShare,
    Math.max(near.heaveRad, farGrain * radPerRadius),
  );

  const [blurred, sharp] = [grain, ownGrain].map((one) => Math.hypot(spread, grainCells(one, nearTo)));
  const relativeError = 1 - (sharp / blurred) ** 2;
  return { beam, profile, doppler: train.doppler, grain, interpolated, near, far, tailFrom, relativeError };
}
