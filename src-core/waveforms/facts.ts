import { Recent } from "../numerics/recent.ts";
import { occupiedBand } from "./occupied-band.ts";
import { asSent, signalKey, transmissionOf, type Signal } from "./pulse.ts";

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

const known = new Recent<SignalFacts>(32);

export function signalFacts(signal: Signal): SignalFacts {
  return known.get(signalKey(asSent(signal)), () => {
    const sent = transmissionOf(signal);
    const outside = 1 - sent.powerWithin(0.5);
    return {
      occupiedBand: occupiedBand(sent),
      outOfBandShare: outside < 1e-12 ? 0 : outside,
      peakFactorDb: sent.peakFactorDb?.() ?? 0,
      chipLength: sent.chipLength,
    };
  });
}
