import { number } from "../../fields/declare.ts";
import { range } from "../../fields/limit.ts";
import { toDb } from "../../numerics/decibels.ts";
import { sinc } from "../../numerics/special.ts";
import { bandLimited, bandLimitedPulse } from "../band-limited.ts";
import { fillingBand } from "../occupied-band.ts";
import { offsetQpskPeakFactor } from "../peak-factor.ts";
import type { Pulse, WaveformKind } from "../types.ts";

const fields = {
  rollOff: number("Roll-off", range(0.01, 1), {
    help: "From a square spectrum near 0 to a cosine at 1.",
    step: 0.05,
    sweep: () => [0.05, 1],
    report: { name: "roll-off" },
  }),
};

/** ∫ cos(rate·(f − from))·cos(2πft) df from `from` to `to`, in a form with no 0/0. */
function cosineTransform(from: number, to: number, rate: number, time: number): number {
  const width = to - from;
  const own = (rate * width) / 2;
  const carrier = Math.PI * time * (from + to);
  const beat = own / Math.PI;
  const sum = Math.cos(own + carrier) * sinc(beat + width * time);
  const difference = Math.cos(own - carrier) * sinc(beat - width * time);
  return (width * (sum + difference)) / 2;
}

/** Root-raised-cosine chips, so a raised-cosine pulse. Time is in chip spacings. */
export const rrc: WaveformKind<typeof fields> = {
  name: "RRC",
  description: "Root-raised-cosine chips: no skirts, but an envelope that varies.",
  fields,
  start: { rollOff: 0.35 },
  transmit({ rollOff }) {
    const flatEnd = (1 - rollOff) / 2;
    const bandEdge = (1 + rollOff) / 2;
    const rate = Math.PI / rollOff;

    const lowPass = (cutoff: number): Pulse => {
      const flat = Math.min(flatEnd, cutoff);
      return bandLimitedPulse({
        at: (time) =>
          2 * flat * sinc(2 * flat * time) +
          cosineTransform(flat, cutoff, 0, time) +
          cosineTransform(flat, cutoff, rate, time),
        spectrum: (frequency) => (1 + Math.cos(rate * Math.max(0, frequency - flatEnd))) / 2,
        cutoff,
        settling: 20 / rollOff,
      });
    };

    const chip = (time: number): number =>
      2 * flatEnd * sinc(2 * flatEnd * time) + 2 * cosineTransform(flatEnd, bandEdge, rate / 2, time);

    return fillingBand({
      ...bandLimited(bandEdge, lowPass),
      chipLength: 1,
      peakFactorDb: () => toDb(offsetQpskPeakFactor(chip, Math.ceil(Math.min(64, 8 + 2 / rollOff)))),
    });
  },
};
