import { findRoot } from "../numerics/roots.ts";
import type { Pulse, Transmission } from "./types.ts";

/** The ITU's occupied bandwidth leaves 0.5% of the power outside each edge. */
const OCCUPIED_SHARE = 0.99;

export function occupiedBand({ pulse, powerWithin }: Transmission): number {
  const surplus = (frequency: number): number => powerWithin(frequency) - OCCUPIED_SHARE;
  let high = Number.isFinite(pulse.bandEdge) ? pulse.bandEdge : Math.max(pulse.detail, 1 / pulse.support);
  while (surplus(high) < 0) high *= 2;
  return 2 * findRoot(surplus, 0, high, 1e-13 * high);
}

function stretchedPulse(pulse: Pulse, factor: number): Pulse {
  const { table } = pulse.at;
  const unstretched = (time: number): number => time / factor;
  const at: Pulse["at"] = (time) => pulse.at(time / factor);
  if (table) at.table = (times, positions) => table(times.map(unstretched), positions.map(unstretched));
  return {
    at,
    spectrum: (frequency) => factor * pulse.spectrum(frequency * factor),
    support: pulse.support * factor,
    bandEdge: pulse.bandEdge / factor,
    detail: pulse.detail / factor,
    kinks: pulse.kinks.map((kink) => kink * factor),
    nearReach: pulse.nearReach * factor,
  };
}

/** The same waveform, `factor` times as long and so `factor` times as narrow in frequency. */
export function stretched(sent: Transmission, factor: number): Transmission {
  return {
    ...sent,
    pulse: stretchedPulse(sent.pulse, factor),
    powerWithin: (frequency) => sent.powerWithin(frequency * factor),
    lowPass: (cutoff) => stretchedPulse(sent.lowPass(cutoff * factor), factor),
    chipLength: sent.chipLength === null ? null : sent.chipLength * factor,
  };
}

/** Stretches a waveform given in any unit of time until its occupied bandwidth is W. */
export const fillingBand = (sent: Transmission): Transmission => stretched(sent, occupiedBand(sent));
