import { number } from "../../fields/declare.ts";
import { range } from "../../fields/limit.ts";
import { fresnel } from "../../numerics/fresnel.ts";
import { sinc } from "../../numerics/special.ts";
import { timeLimited } from "../time-limited.ts";
import type { WaveformKind } from "../types.ts";

const fields = {
  timeBandwidth: number("Time-bandwidth product", range(4, 100_000), {
    help: "W·Tp. A short chirp has wider skirts.",
    label: "Time × bandwidth",
    sweep: () => [20, 10_000],
    report: { name: "time–bandwidth" },
  }),
};

/** A real linear chirp: a rectangular envelope `timeBandwidth` cells long that sweeps exactly W. */
export const chirp: WaveformKind<typeof fields> = {
  name: "Chirp",
  description: "A real linear chirp of finite length, with its spectral skirts.",
  fields,
  start: { timeBandwidth: 1000 },
  transmit({ timeBandwidth }) {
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
  },
};
