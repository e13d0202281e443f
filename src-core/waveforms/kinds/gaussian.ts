import { normalDensity } from "../../numerics/special.ts";
import { timeLimitedInBand } from "../time-limited.ts";
import type { WaveformKind } from "../types.ts";

/** A nonlinear chirp with a Gaussian spectrum. Frequency is in the spectrum's standard deviations. */
export const gaussian: WaveformKind = {
  name: "Gaussian",
  description: "A nonlinear chirp with a Gaussian spectrum and no sidelobes.",
  fields: {},
  start: {},
  transmit: () =>
    timeLimitedInBand({
      at: (time) => Math.exp(-2 * (Math.PI * time) ** 2),
      spectrum: normalDensity,
      // ρ has fallen to 5e-12 here, and the spectrum to well below the white floor at `detail`.
      support: 1.15,
      detail: 5.5,
      kinks: [],
      chipLength: null,
    }),
};
