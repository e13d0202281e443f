/** The pieces that the verdict's and the warnings' sentences are made of. */
import { MAX_ECHO_SNR_DB, SWH_PER_SIGMA_Z } from "../../../../constants.ts";
import type { Accuracy } from "../accuracy.ts";
import type { BreakEven, WaveformFacts } from "../types.ts";
import {
  formatCount,
  formatFixed,
  formatList,
  formatShort,
  formatSignificant,
} from "../../../../text/format.ts";
import { leadDb } from "./ranking.ts";

/** A longer list ends in "and 3 others". */
const MAX_NAMES = 5;

export const db = (value: number): string => `${formatFixed(value, 1)} dB`;

/** A difference in dB, with a second decimal where it is near the threshold of a tie. */
export const gapDb = (value: number): string => `${formatFixed(value, value < 0.295 ? 2 : 1)} dB`;

export const cm = (value: number): string => `${formatSignificant(value)} cm`;

export const waveHeight = (sigmaZM: number, digits = 3): string =>
  `${formatShort(SWH_PER_SIGMA_Z * sigmaZM, digits)} m`;

/** "a calm sea", or "a wave height of 2 m". */
export const seaName = (sigmaZM: number): string =>
  sigmaZM === 0 ? "a calm sea" : `a wave height of ${waveHeight(sigmaZM)}`;

/** "on a calm sea", or "at a wave height of 2 m". */
export const onSea = (sigmaZM: number): string => `${sigmaZM === 0 ? "on" : "at"} ${seaName(sigmaZM)}`;

export const bothOrAll = (count: number): string => (count === 2 ? "both" : `all ${formatCount(count)}`);

export const shortList = (items: string[]): string =>
  items.length > MAX_NAMES
    ? `${items.slice(0, MAX_NAMES - 1).join(", ")} and ${items.length - MAX_NAMES + 1} others`
    : formatList(items);

export const names = (waveforms: { label: string }[]): string =>
  shortList(waveforms.map(({ label }) => label));

export const OUT_OF_REACH = `at any echo SNR up to ${MAX_ECHO_SNR_DB} dB`;

/** The difference of two bounds. */
export const gapCm = (better: Accuracy, worse: Accuracy, q0Db: number): string =>
  `${formatSignificant(worse.rangeCm(q0Db) - better.rangeCm(q0Db), 2)} cm`;

/** Two bounds and their difference, with digits enough to show it, and rounded so that they add up. */
export function cmPair(better: number, worse: number): { better: string; worse: string; gap: string } {
  const usual = 2 - Math.floor(Math.log10(better));
  const needed = 1 - Math.floor(Math.log10(worse - better));
  const decimals = Math.max(0, usual, Math.min(needed, usual + 5));
  const [low, high] = [better, worse].map((value) => Number(value.toFixed(decimals)));
  const text = (value: number): string => (value < 1e7 ? `${formatFixed(value, decimals)} cm` : cm(value));
  return { better: text(low), worse: text(high), gap: text(high - low) };
}

/** "0.11 cm (1.5 dB)". */
export function lead(better: Accuracy, worse: Accuracy, q0Db: number): string {
  const worth = leadDb(better, worse, q0Db);
  return `${gapCm(better, worse, q0Db)} (${worth === null ? `not made up ${OUT_OF_REACH}` : gapDb(worth)})`;
}

/** Who is best below a break-even point and who above it, for a table. */
export function breakEvenSides(point: BreakEven, waveforms: WaveformFacts[]): string[] {
  const side = (winner: string, tied: boolean): string =>
    `${waveforms.find(({ id }) => id === winner)?.label}${tied ? " (tied)" : ""}`;
  return [side(point.winnerBelow, point.tiedBelow), side(point.winnerAbove, point.tiedAbove)];
}
