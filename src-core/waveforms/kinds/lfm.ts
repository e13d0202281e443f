import { sinc } from "../../numerics/special.ts";
import { bandLimited, bandLimitedPulse } from "../band-limited.ts";
import type { WaveformKind } from "../types.ts";

/** The paper's ideal LFM: a flat spectrum exactly W wide, so ρ(t) = sin(πWt)/(πWt). */
export const lfm: WaveformKind = {
  name: "LFM",
  description: "Ideal linear FM: a flat spectrum exactly as wide as the band.",
  fields: {},
  start: {},
  transmit: () =>
    bandLimited(0.5, (cutoff) => ({
      ...bandLimitedPulse({ at: (time) => 2 * cutoff * sinc(2 * cutoff * time), spectrum: () => 1, cutoff }),
      flatBand: 2 * cutoff,
    })),
};
