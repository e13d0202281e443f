import { column } from "../../fields/declare.ts";
import type { Values } from "../../fields/field.ts";
import { range } from "../../fields/limit.ts";
import { evenTable } from "../../numerics/even-table.ts";
import { sinc } from "../../numerics/special.ts";
import { occupiedBand } from "../occupied-band.ts";
import { timeLimited } from "../time-limited.ts";
import type { Transmission, WaveformKind } from "../types.ts";
import { IMPORTED, POINTS, scaledImport, tableProblems } from "./imported.ts";

/** A real chip: straight lines between the samples, zero outside them. */
const fields = {
  ...IMPORTED,
  timeNs: column("Times", range(-1e15, 1e15, "ns"), POINTS, "They ascend strictly."),
  amplitude: column(
    "Amplitudes",
    range(-1e100, 1e100),
    POINTS,
    "Real, at any scale, and zero outside the table.",
  ),
};

const FEWEST_PIECES = 256;

/** ∫ a(t)·a(t + lag) dt, exact for straight lines between the samples. */
function overlap(times: number[], values: number[], slopes: number[], lag: number): number {
  let sum = 0;
  let i = 0;
  let j = 0;
  let from = 0;
  while (j < slopes.length) {
    const laterEnd = times[j + 1] - lag;
    const to = Math.min(times[i + 1], laterEnd);
    if (to > from) {
      const width = to - from;
      const middle = (from + to) / 2;
      const early = values[i] + slopes[i] * (middle - times[i]);
      const late = values[j] + slopes[j] * (middle + lag - times[j]);
      sum += width * (early * late + (slopes[i] * slopes[j] * width * width) / 12);
      from = to;
    }
    if (times[i + 1] < laterEnd) i++;
    else j++;
  }
  return sum;
}

/** |∫ a(t)·exp(−2πift) dt|², exact for straight lines between the samples. */
function energyDensity(times: number[], values: number[], frequency: number): number {
  let real = 0;
  let imaginary = 0;
  for (let i = 0; i + 1 < times.length; i++) {
    const width = times[i + 1] - times[i];
    const x = Math.PI * frequency * width;
    const level = ((values[i] + values[i + 1]) / 2) * sinc(frequency * width);
    const tilt =
      ((values[i + 1] - values[i]) / 2) * (Math.abs(x) < 1e-3 ? x / 3 : (Math.sin(x) / x - Math.cos(x)) / x);
    const phase = Math.PI * frequency * (times[i] + times[i + 1]);
    real += width * (level * Math.cos(phase) - tilt * Math.sin(phase));
    imaginary += width * (level * Math.sin(phase) + tilt * Math.cos(phase));
  }
  return real * real + imaginary * imaginary;
}

/** The user's chip. Time is in chip lengths until the import is scaled. */
function transmit(shape: Values<typeof fields>, bandwidthMHz: number): Transmission {
  const lengthNs = shape.timeNs[shape.timeNs.length - 1] - shape.timeNs[0];
  const times = shape.timeNs.map((time) => (time - shape.timeNs[0]) / lengthNs);
  const largest = Math.max(...shape.amplitude.map(Math.abs));
  const values = shape.amplitude.map((value) => value / largest);
  const slopes = times.slice(1).map((time, i) => (values[i + 1] - values[i]) / (time - times[i]));
  const energy = overlap(times, values, slopes, 0);

  // With evenly spaced samples ρ is a cubic between them, and the table is exact.
  const even = times.every((time, i) => Math.abs(time * slopes.length - i) < 1e-3);
  const pieces = slopes.length * Math.ceil(((even ? 1 : 16) * FEWEST_PIECES) / slopes.length);
  const chip = {
    at: evenTable((lag) => overlap(times, values, slopes, lag) / energy, 1 / pieces, 3),
    spectrum: (frequency: number) => energyDensity(times, values, frequency) / energy,
    support: 1,
    pieces,
    kinks: [0, 1],
    chipLength: 1,
  };
  const band = occupiedBand(timeLimited({ ...chip, detail: 1 }));
  return scaledImport(timeLimited({ ...chip, detail: band }), shape, (lengthNs * bandwidthMHz) / 1e3);
}

export const importedChip: WaveformKind<typeof fields> = {
  name: "Imported chip",
  description: "Your own chip, from a table of samples in time.",
  fields,
  problems({ timeNs, amplitude, scaling }, bandwidthMHz) {
    const cells = (timeNs[timeNs.length - 1] - timeNs[0]) / (1e3 / bandwidthMHz);
    return tableProblems(
      ["timeNs", timeNs],
      ["amplitude", amplitude],
      scaling === "asIs" ? cells : null,
      "1/W",
    );
  },
  transmit,
};
