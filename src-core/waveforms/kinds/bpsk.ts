import { sinc } from "../../numerics/special.ts";
import { fillingBand } from "../occupied-band.ts";
import { timeLimited } from "../time-limited.ts";
import type { Transmission } from "../types.ts";

/** A rectangular chip, so a triangular pulse. Time is in chips. */
export const bpsk = (): Transmission =>
  fillingBand(
    timeLimited({
      at: (time) => 1 - time,
      spectrum: (frequency) => sinc(frequency) ** 2,
      support: 1,
      detail: 2,
      kinks: [0, 1],
      chipLength: 1,
    }),
  );
