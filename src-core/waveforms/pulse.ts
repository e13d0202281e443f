import { Recent } from "../numerics/recent.ts";
import type { Signal } from "../scenario/setup.ts";
import { bpsk } from "./kinds/bpsk.ts";
import { chirp } from "./kinds/chirp.ts";
import { gaussian } from "./kinds/gaussian.ts";
import { gmsk } from "./kinds/gmsk.ts";
import { importedChip } from "./kinds/imported-chip.ts";
import { importedSpectrum } from "./kinds/imported-spectrum.ts";
import { lfm } from "./kinds/lfm.ts";
import { msk } from "./kinds/msk.ts";
import { rrc } from "./kinds/rrc.ts";
import type { Pulse, Transmission } from "./types.ts";

export type { Pulse };

function transmit({ shape, bandwidthMHz }: Signal): Transmission {
  switch (shape.kind) {
    case "lfm":
      return lfm();
    case "msk":
      return msk();
    case "gaussian":
      return gaussian();
    case "bpsk":
      return bpsk();
    case "chirp":
      return chirp(shape);
    case "rrc":
      return rrc(shape);
    case "gmsk":
      return gmsk(shape);
    case "importedChip":
      return importedChip(shape, bandwidthMHz);
    case "importedSpectrum":
      return importedSpectrum(shape, bandwidthMHz);
  }
}

/** Equal for signals that are equal in the engine's units. */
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
