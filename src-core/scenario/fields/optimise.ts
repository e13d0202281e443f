/** What the best waveform must keep to, and the pulse that is made of it. */
import { choice, column, group, number } from "../../fields/declare.ts";
import type { Count } from "../../fields/field.ts";
import { range } from "../../fields/limit.ts";
import { LINK_BUDGET } from "./instrument.ts";

const MASK_POINTS: Count = [1, 200];

export const MASK = {
  offsetMHz: column(
    "Offsets",
    range(0, 1e6, "MHz"),
    MASK_POINTS,
    "From the carrier, ascending; twice the same is a step.",
  ),
  levelDb: column(
    "Levels",
    range(-120, 40, "dB"),
    MASK_POINTS,
    "Over the density of ideal LFM. The last holds beyond.",
  ),
};

const SEAS = {
  operating: { name: "Operating sea", help: "The lowest bound at the operating point." },
  all: { name: "All seas", help: "The lowest geometric mean of the bounds on the scenario’s seas." },
};

export const OPTIMISE = {
  outOfBandShare: number("Share outside the band", range(0, 1), {
    help: "The most power beyond ±W/2. The ITU’s 99% rule leaves 0.01, and 0 is a hard band.",
    default: 0.01,
  }),
  seas: choice("Seas", SEAS, { help: "Where the waveform is to be best.", default: "operating" }),
  mask: group("Mask", MASK, { help: "A ceiling on the spectrum: straight lines in dB.", absent: "none" }),
  pulseLengthUs: number(
    "Pulse length",
    range(LINK_BUDGET.pulseLengthUs.min, LINK_BUDGET.pulseLengthUs.max, "µs"),
    {
      help: "Of the pulse to send.",
      absent: "the link budget’s",
    },
  ),
  sampleRateMHz: number("Sample rate", range(1, 1e6, "MHz"), {
    help: "Of that pulse’s I and Q samples.",
    absent: "from the spectrum’s width",
  }),
};
