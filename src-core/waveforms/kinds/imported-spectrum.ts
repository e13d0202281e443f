import { bisectRight } from "d3-array";
import { column, text } from "../../fields/declare.ts";
import type { Values } from "../../fields/field.ts";
import { range } from "../../fields/limit.ts";
import { cosineSum } from "../../numerics/cosine-sum.ts";
import { bandLimitedTable } from "../../numerics/even-table.ts";
import { sinc } from "../../numerics/special.ts";
import { bandLimited, bandLimitedPulse, TAIL_CYCLES } from "../band-limited.ts";
import type { Transmission, WaveformKind } from "../types.ts";
import { IMPORTED, POINTS, scaledImport, tableProblems } from "./imported.ts";

/** Straight lines between the samples, level from 0 to the first, and zero past the last. */
const fields = {
  ...IMPORTED,
  frequencyMHz: column(
    "Frequencies",
    range(0, 1e15, "MHz"),
    POINTS,
    "From the carrier; they ascend strictly.",
  ),
  power: column(
    "Powers",
    range(0, 1e100),
    POINTS,
    "The upper half of an even spectrum, linear, at any scale.",
  ),
  foundFor: text("Found for", [0, 64], {
    help: "Written by the search for the best waveform: a fingerprint of the inputs that it was found for.",
    absent: "none",
    report: false,
  }),
};

/** In cycles of the cutoff. Nearer the peak, a sum of the bends as cosines would cancel too far. */
const NEAR_CYCLES = 16;

/** The user's spectrum. Frequency is in its last sample's until the import is scaled. */
function transmit(shape: Values<typeof fields>, bandwidthMHz: number): Transmission {
  const edgeMHz = shape.frequencyMHz[shape.frequencyMHz.length - 1];
  const frequencies = shape.frequencyMHz.map((frequency) => frequency / edgeMHz);
  const largest = Math.max(...shape.power);
  const powers = shape.power.map((power) => power / largest);

  /** The slope of the line that ends at sample i. */
  const slopes = powers.map((power, i) =>
    i === 0 ? 0 : (power - powers[i - 1]) / (frequencies[i] - frequencies[i - 1]),
  );
  const lineAt = (frequency: number): number =>
    Math.min(bisectRight(frequencies, frequency), powers.length - 1);
  const level = (frequency: number): number => {
    const i = lineAt(frequency);
    return powers[i] + slopes[i] * (frequency - frequencies[i]);
  };

  /** Up to a cutoff the spectrum is a rectangle plus a triangle for each bend, and each has a known transform. */
  const transform = (cutoff: number): ((time: number) => number) => {
    const last = lineAt(cutoff);
    const bends = slopes.slice(0, last).map((slope, i) => slopes[i + 1] - slope);
    let cosines: ((time: number) => number) | undefined;
    return (time) => {
      let sum = 2 * cutoff * level(cutoff) * sinc(2 * cutoff * time);
      sum -= slopes[last] * (cutoff * sinc(cutoff * time)) ** 2;
      if (cutoff * time > NEAR_CYCLES) {
        // (f·sinc(f·t))² is (1 − cos 2πft)/(2π²t²), and the bends add up to the last slope.
        cosines ??= cosineSum(frequencies.slice(0, last), bends, cutoff);
        return sum + (slopes[last] - cosines(time)) / (2 * (Math.PI * time) ** 2);
      }
      for (let i = 0; i < last; i++) sum += bends[i] * (frequencies[i] * sinc(frequencies[i] * time)) ** 2;
      return sum;
    };
  };
  const energy = transform(1)(0);

  // Steps inside the band leave tails of their own, which must have faded first. A chirp's ripple reaches further still.
  const crests = slopes.filter((slope, i) => slope > 0 && slopes[i + 1] < 0).length;
  const tails = crests > 7 * TAIL_CYCLES ? 21 : 7;

  const sent = bandLimited(1, (cutoff) => {
    const unscaled = transform(cutoff);
    return bandLimitedPulse({
      at: bandLimitedTable((time) => unscaled(time) / energy, cutoff),
      spectrum: (frequency) => level(frequency) / energy,
      cutoff,
      settling: (tails * TAIL_CYCLES) / cutoff,
    });
  });
  const powerWithin = (frequency: number): number => transform(Math.min(frequency, 1))(0) / energy;
  return scaledImport({ ...sent, powerWithin }, shape, bandwidthMHz / edgeMHz);
}

export const importedSpectrum: WaveformKind<typeof fields> = {
  name: "Imported spectrum",
  description: "Your own waveform, from its power spectrum.",
  fields,
  problems({ frequencyMHz, power, scaling }, bandwidthMHz) {
    const bands = frequencyMHz[frequencyMHz.length - 1] / bandwidthMHz;
    return tableProblems(
      ["frequencyMHz", frequencyMHz],
      ["power", power],
      scaling === "asIs" ? bands : null,
      "W",
    );
  },
  transmit,
};
