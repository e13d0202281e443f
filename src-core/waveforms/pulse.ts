import { Recent } from "../numerics/recent.ts";
import { WAVEFORM_KINDS, type WaveformShape } from "./kinds.ts";
import type { Pulse, Transmission } from "./types.ts";

export type { Pulse };

export interface Signal {
  shape: WaveformShape;
  /** Only an import that is kept as it is depends on this. */
  bandwidthMHz: number;
  /** The receiver passes ±half of this, in W. */
  receiverBand: number | null;
}

const transmit = ({ shape, bandwidthMHz }: Signal): Transmission =>
  WAVEFORM_KINDS[shape.kind].transmit(shape, bandwidthMHz);

/** Equal for signals that are equal in the model's units. */
export function signalKey({ shape, bandwidthMHz, receiverBand }: Signal): string {
  return JSON.stringify([
    shape,
    "scaling" in shape && shape.scaling === "asIs" && bandwidthMHz,
    receiverBand,
  ]);
}

const transmissions = new Recent<Transmission>(32);
const pulses = new Recent<Pulse>(32);

export const transmissionOf = (signal: Signal): Transmission =>
  transmissions.get(signalKey({ ...signal, receiverBand: null }), () => transmit(signal));

/** The compressed pulse as the sampler sees it, behind the receiver. */
export function pulseOf(signal: Signal): Pulse {
  return pulses.get(signalKey(signal), () => {
    const sent = transmissionOf(signal);
    const cutoff = (signal.receiverBand ?? Infinity) / 2;
    return cutoff < sent.pulse.bandEdge ? sent.lowPass(cutoff) : sent.pulse;
  });
}
