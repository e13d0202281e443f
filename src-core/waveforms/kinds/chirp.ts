import { fresnel } from "../../numerics/fresnel.ts";
import { sinc } from "../../numerics/special.ts";
import { timeLimited } from "../time-limited.ts";
import type { Transmission } from "../types.ts";

/** A real linear chirp: a rectangular envelope `timeBandwidth` cells long that sweeps exactly W. */
export function chirp({ timeBandwidth }: { timeBandwidth: number }): Transmission {
  const scale = Math.sqrt(2 * timeBandwidth);
  return timeLimited({
    at(time) {
      const overlap = 1 - time / timeBandwidth;
      return overlap * sinc(time * overlap);
    },
    spectrum(frequency) {
      const upper = fresnel(scale * (0.5 + frequency));
      const lower = fresnel(scale * (0.5 - frequency));
      return ((upper.cos + lower.cos) ** 2 + (upper.sin + lower.sin) ** 2) / 2;
    },
    support: timeBandwidth,
    detail: 0.5 + 1 / timeBandwidth,
    kinks: [0, timeBandwidth],
    chipLength: null,
  });
}
