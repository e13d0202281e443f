import { Recent } from "../numerics/recent.ts";
import type { Signal } from "../scenario/setup.ts";
import { occupiedBand } from "./occupied-band.ts";
import { signalKey, transmissionOf } from "./pulse.ts";

/** Of the signal as it is sent, whatever the receiver. */
export interface SignalFacts {
  /** Holds 99% of the power; in W. */
  occupiedBand: number;
  /** The share of the power outside ±W/2. */
  outOfBandShare: number;
  peakFactorDb: number;
  /** In cells; null where the waveform is not made of chips. */
  chipLength: number | null;
}

/** The share of the power outside two frequencies, which are offsets from the carrier in W. */
export function shareOutside(signal: Signal, low: number, high: number): number {
  const { powerWithin } = transmissionOf(signal);
  const fromCarrier = (frequency: number): number =>
    frequency === 0 ? 0 : (Math.sign(frequency) * powerWithin(Math.abs(frequency))) / 2;
  const share = 1 - fromCarrier(high) + fromCarrier(low);
  return share < 1e-12 ? 0 : Math.min(share, 1);
}

const known = new Recent<SignalFacts>(32);

export function signalFacts(signal: Signal): SignalFacts {
  return known.get(signalKey({ ...signal, receiverBand: null }), () => {
    const sent = transmissionOf(signal);
    return {
      occupiedBand: occupiedBand(sent),
      outOfBandShare: shareOutside(signal, -0.5, 0.5),
      peakFactorDb: sent.peakFactorDb?.() ?? 0,
      chipLength: sent.chipLength,
    };
  });
}
