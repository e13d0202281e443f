import { number } from "../../fields/declare.ts";
import { range } from "../../fields/limit.ts";
import { normalBelow } from "../../numerics/kernels/normal.ts";
import { evenTable } from "../../numerics/even-table.ts";
import { normalDensity } from "../../numerics/special.ts";
import { timeLimitedInBand } from "../time-limited.ts";
import type { WaveformKind } from "../types.ts";

const fields = {
  bt: number("BT", range(0.1, 100), {
    help: "The Gaussian filter’s bandwidth times a bit’s length.",
    step: 0.05,
    sweep: () => [0.2, 1],
  }),
};

const NEGLIGIBLE = 1e-11;

/**
 * The main pulse of Laurent's decomposition for a modulation index of ½, with the Gaussian not truncated.
 * Time is in bits from the pulse's centre; `blur` is the Gaussian's standard deviation.
 */
function laurentPulse(blur: number): (time: number) => number {
  const ramp = (x: number): number => x * normalBelow(x / blur) + blur * normalDensity(x / blur);
  const rise = (time: number): number => {
    let product = 1;
    for (let x = time; x < 8 * blur; x++) product *= Math.sin((Math.PI / 2) * (ramp(x + 1) - ramp(x)));
    return product;
  };
  return (time) => rise(time) * rise(-time);
}

/** Where a function that falls from 0 outwards has become negligible. */
function endOf(f: (time: number) => number): number {
  const peak = f(0);
  let end = 0;
  while (f(end) > NEGLIGIBLE * peak) end += 1 / 16;
  return end;
}

/** GMSK, taken as a train of Laurent's main pulse. `bt` is the Gaussian filter's 3 dB bandwidth times a bit. */
export const gmsk: WaveformKind<typeof fields> = {
  name: "GMSK",
  description: "MSK smoothed by a Gaussian filter, for lower spectral sidelobes.",
  fields,
  start: { bt: 0.3 },
  transmit({ bt }) {
    const blur = Math.sqrt(Math.LN2) / (2 * Math.PI * bt);
    const chip = evenTable(laurentPulse(blur), Math.min(2 * blur, 0.5), 14);

    // The chip is as smooth as the Gaussian, so plain sums at this step are exact to rounding.
    const step = Math.min(blur / 1.5, 1 / 32);
    const half = Math.ceil(endOf(chip) / step);
    const times = Array.from({ length: 2 * half + 1 }, (_, i) => (i - half) * step);
    const samples = times.map(chip);
    const against = (f: (time: number) => number): number =>
      samples.reduce((sum, sample, i) => sum + sample * f(times[i]), 0);
    const energy = against(chip);

    const pieceWidth = Math.min(Math.max(2 * blur, 1 / 32), 0.5);
    const at = evenTable((lag) => against((time) => chip(time + lag)) / energy, pieceWidth, 14);
    const support = endOf(at);
    return timeLimitedInBand({
      at,
      spectrum: (frequency) =>
        Math.abs(frequency) * step > 0.5
          ? 0
          : (step * against((time) => Math.cos(2 * Math.PI * frequency * time)) ** 2) / energy,
      support,
      pieces: Math.round(16 * support),
      detail: 0.8,
      // The blur rounds MSK's kinks at 0 and 2, but ρ still changes quickly around them.
      kinks: [0, 3 * blur, 2 - 3 * blur, 2, 2 + 3 * blur].filter((kink) => kink >= 0 && kink < support),
      chipLength: 2,
    });
  },
};
