import { sinc } from "../../numerics/special.ts";
import { timeLimitedInBand } from "../time-limited.ts";
import type { WaveformKind } from "../types.ts";

/** The paper's MSK: a half-sine chip, and a code long enough for its sidelobes to vanish. Time is in chips. */
export const msk: WaveformKind = {
  name: "MSK",
  description: "Minimum-shift keying: half-sine chips with 99% of the power in the band.",
  fields: {},
  start: {},
  transmit: () =>
    timeLimitedInBand({
      at: (a) => (1 - a) * Math.cos(Math.PI * a) + Math.sin(Math.PI * a) / Math.PI,
      spectrum: (frequency) => (sinc(frequency - 0.5) + sinc(frequency + 0.5)) ** 2 / 2,
      support: 1,
      detail: 0.6,
      kinks: [0, 1],
      chipLength: 1,
    }),
};
