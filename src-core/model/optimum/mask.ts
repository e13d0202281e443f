/** A ceiling on the spectrum: straight lines in dB, and level before the first point and past the last. */
import { bisectLeft, bisectRight } from "d3-array";
import { fromDb, toDb } from "../../numerics/decibels.ts";
import { ascending, evenlySpaced } from "../../numerics/lists.ts";
import { powerAt, type Spectrum } from "./spectrum.ts";

/** Offsets are in W. One that comes twice is a step. */
export interface Mask {
  offsets: number[];
  levelsDb: number[];
}

/** A step in a spectrum is a line this wide. */
export const STEP_WIDTH = 1e-4;
const DB_A_TANGENT = 0.5;

function levelBefore({ offsets, levelsDb }: Mask, index: number, frequency: number): number {
  if (index === 0 || index === offsets.length) return levelsDb[Math.min(index, offsets.length - 1)];
  const share = (frequency - offsets[index - 1]) / (offsets[index] - offsets[index - 1]);
  return levelsDb[index - 1] * (1 - share) + levelsDb[index] * share;
}

const justBelowDb = (mask: Mask, frequency: number): number =>
  levelBefore(mask, bisectLeft(mask.offsets, frequency), frequency);
const justAboveDb = (mask: Mask, frequency: number): number =>
  levelBefore(mask, bisectRight(mask.offsets, frequency), frequency);

/** The mask as a spectrum up to `top`. A line in dB sags, so the spectrum follows its tangents, which lie below it. */
export function ceilingOf(mask: Mask, top: number): Spectrum {
  const corners = ascending([0, ...mask.offsets.filter((offset) => offset < top), top]);
  const points: [number, number][] = [[0, fromDb(justAboveDb(mask, 0))]];
  for (let i = 0; i + 1 < corners.length; i++) {
    const [from, to] = [corners[i], corners[i + 1]];
    const [fromLevelDb, toLevelDb] = [justAboveDb(mask, from), justBelowDb(mask, to)];
    const isLast = i + 2 === corners.length;
    const endDb = isLast ? toLevelDb : Math.min(toLevelDb, justAboveDb(mask, to));
    const pieces = Math.ceil(Math.abs(toLevelDb - fromLevelDb) / DB_A_TANGENT);
    // Two tangents of exp(rate·x), at 0 and at 1, meet here.
    const rate = Math.log(fromDb(toLevelDb - fromLevelDb)) / pieces;
    const meeting = Math.abs(rate) < 1e-4 ? 1 / 2 : 1 / -Math.expm1(-rate) - 1 / rate;
    const tangents = Array.from({ length: pieces }, (_, k): [number, number] => [
      from + ((to - from) * (k + meeting)) / pieces,
      fromDb(fromLevelDb) * Math.exp(rate * k) * (1 + rate * meeting),
    ]);
    // A step takes its width from its higher side.
    const width = Math.min(STEP_WIDTH, (to - from) / (4 * pieces + 4));
    const [first, last] = [tangents.at(0), tangents.at(-1)];
    const [start, end] = [fromDb(fromLevelDb), fromDb(toLevelDb)];
    if (points[points.length - 1][1] < start)
      points.push([from + width, first ? start + ((first[1] - start) * width) / (first[0] - from) : start]);
    points.push(...tangents);
    if (endDb < toLevelDb)
      points.push([to - width, last ? end + ((last[1] - end) * width) / (to - last[0]) : end]);
    points.push([to, fromDb(endDb)]);
  }
  return { frequencies: points.map(([frequency]) => frequency), powers: points.map(([, power]) => power) };
}

/** By how many dB a spectrum of unit energy rises above the mask at the most, and where. Negative if it stays below. */
export function excessOver(mask: Mask, spectrum: Spectrum): { excessDb: number; frequency: number } {
  const top = spectrum.frequencies[spectrum.frequencies.length - 1];
  const corners = ascending([...spectrum.frequencies, ...mask.offsets.filter((offset) => offset < top)]);
  let worst = { excessDb: -Infinity, frequency: 0 };
  for (let i = 0; i + 1 < corners.length; i++) {
    for (const frequency of evenlySpaced(corners[i], corners[i + 1], 8)) {
      const levelDb = (frequency === corners[i] ? justAboveDb : justBelowDb)(mask, frequency);
      const excessDb = toDb(powerAt(spectrum, frequency)) - levelDb;
      if (excessDb > worst.excessDb) worst = { excessDb, frequency };
    }
  }
  return worst;
}
