import { sincTable } from "../numerics/kernels/sinc.ts";
import { Recent } from "../numerics/recent.ts";
import { HAMMING_EDGE, hammingWeighted } from "./hamming.ts";
import { WAVEFORM_KINDS, type WaveformShape } from "./kinds.ts";
import type { Pulse, Transmission } from "./types.ts";

export type { Pulse };

export interface Signal {
  shape: WaveformShape;
  /** Only an import that is kept as it is depends on this. */
  bandwidthMHz: number;
  /** The receiver passes ±half of this, in W. */
  receiverBand: number | null;
  /** The taper across ±W/2. Absent for none. */
  receiverWindow?: "hamming";
}

const transmit = ({ shape, bandwidthMHz }: Signal): Transmission =>
  WAVEFORM_KINDS[shape.kind].transmit(shape, bandwidthMHz);

/** An import's key has thousands of numbers, and every step of a curve asks for it. */
const keys = new WeakMap<Signal, string>();

/** Equal for signals that are equal in the model's units. */
export function signalKey(signal: Signal): string {
  const { shape, bandwidthMHz, receiverBand, receiverWindow } = signal;
  const isFixed = "scaling" in shape && shape.scaling === "asIs";
  const key =
    keys.get(signal) ?? JSON.stringify([shape, isFixed && bandwidthMHz, receiverBand, receiverWindow]);
  keys.set(signal, key);
  return key;
}

/** The signal before any receiver. */
export const asSent = ({ shape, bandwidthMHz }: Signal): Signal => ({
  shape,
  bandwidthMHz,
  receiverBand: null,
});

const transmissions = new Recent<Transmission>(32);
const pulses = new Recent<Pulse>(32);

export const transmissionOf = (signal: Signal): Transmission =>
  transmissions.get(signalKey(asSent(signal)), () => transmit(signal));

/** The compressed pulse as the sampler sees it, behind the receiver. */
export function pulseOf(signal: Signal): Pulse {
  return pulses.get(signalKey(signal), () => {
    const sent = transmissionOf(signal);
    const weighted = signal.receiverWindow === "hamming";
    const cutoff = Math.min((signal.receiverBand ?? Infinity) / 2, weighted ? HAMMING_EDGE : Infinity);
    const plain = cutoff < sent.pulse.bandEdge ? sent.lowPass(cutoff) : sent.pulse;
    return weighted ? hammingWeighted(plain) : plain;
  });
}

/** ρ(time − position), with a row for each time and a column for each position. */
export function pulseTable(pulse: Pulse, times: Float64Array, positions: number[]): Float64Array {
  if (pulse.flatBand) return sincTable(times, positions, pulse.flatBand);
  if (pulse.at.table) return pulse.at.table(times, positions);
  const table = new Float64Array(times.length * positions.length);
  for (let i = 0, index = 0; i < times.length; i++) {
    for (let k = 0; k < positions.length; k++) table[index++] = pulse.at(times[i] - positions[k]);
  }
  return table;
}
