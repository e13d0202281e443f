import { sinc } from "../../numerics/special.ts";
import { timeLimitedInBand } from "../time-limited.ts";
import type { WaveformKind } from "../types.ts";

/** A rectangular chip, so a triangular pulse. Time is in chips. */
export const bpsk: WaveformKind = {
  name: "BPSK",
  description: "Rectangular chips, which must be long to keep 99% in the band.",
  fields: {},
  start: {},
  transmit: () =>
    timeLimitedInBand({
      at: (time) => 1 - time,
      spectrum: (frequency) => sinc(frequency) ** 2,
      support: 1,
      detail: 2,
      kinks: [0, 1],
      chipLength: 1,
    }),
};
