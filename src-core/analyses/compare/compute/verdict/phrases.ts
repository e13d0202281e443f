/** The pieces that the verdict's and the warnings' sentences are made of. */
import { joined, list, name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { swhText } from "../../names.ts";
import { MAX_ECHO_SNR_DB } from "../../../../constants.ts";
import type { Accuracy } from "../accuracy.ts";
import { formatCount, formatFixed, formatSignificant } from "../../../../text/format.ts";
import { leadDb } from "./ranking.ts";

/** A longer list ends in "and 3 others". */
const MAX_NAMES = 5;

/** A difference in dB, with a second decimal where it is near the threshold of a tie. */
export const gapDb = (value: number): Message => quantity(formatFixed(value, value < 0.295 ? 2 : 1), "dB");

export const cm = (value: number): Message => quantity(formatSignificant(value), "cm");

export const waveHeight = (sigmaZM: number, digits = 3): Message => quantity(swhText(sigmaZM, digits), "m");

/** "a calm sea", or "a wave height of 2 m". */
export const aSea = (sigmaZM: number): Message =>
  sigmaZM === 0 ? "a calm sea" : say`a wave height of ${waveHeight(sigmaZM)}`;

/** "on a calm sea", or "at a wave height of 2 m". */
export const onSea = (sigmaZM: number): Message => say`${sigmaZM === 0 ? "on" : "at"} ${aSea(sigmaZM)}`;

export const bothOrAll = (count: number): string => (count === 2 ? "both" : `all ${formatCount(count)}`);

export const shortList = (items: Message[]): Message =>
  items.length > MAX_NAMES
    ? say`${joined(items.slice(0, MAX_NAMES - 1), ", ")} and ${items.length - MAX_NAMES + 1} others`
    : list(items);

export const names = (waveforms: { label: string }[]): Message =>
  shortList(waveforms.map(({ label }) => name(label)));

export const OUT_OF_REACH = say`at any echo SNR up to ${quantity(MAX_ECHO_SNR_DB, "dB")}`;

/** The difference of two bounds. */
export const gapCm = (better: Accuracy, worse: Accuracy, q0Db: number): Message =>
  quantity(formatSignificant(worse.rangeCm(q0Db) - better.rangeCm(q0Db), 2), "cm");

/** Two bounds and their difference, with digits enough to show it, and rounded so that they add up. */
export function cmPair(better: number, worse: number): Record<"better" | "worse" | "gap", Message> {
  const usual = 2 - Math.floor(Math.log10(better));
  const needed = 1 - Math.floor(Math.log10(worse - better));
  const decimals = Math.max(0, usual, Math.min(needed, usual + 5));
  const [low, high] = [better, worse].map((value) => Number(value.toFixed(decimals)));
  const text = (value: number): Message =>
    value < 1e7 ? quantity(formatFixed(value, decimals), "cm") : cm(value);
  return { better: text(low), worse: text(high), gap: text(high - low) };
}

/** "0.11 cm (1.5 dB)". */
export function lead(better: Accuracy, worse: Accuracy, q0Db: number): Message {
  const worth = leadDb(better, worse, q0Db);
  return say`${gapCm(better, worse, q0Db)}
    (${worth === null ? say`not made up ${OUT_OF_REACH}` : gapDb(worth)})`;
}
