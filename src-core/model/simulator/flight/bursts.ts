/** How the pulses of one measurement fall into bursts, and those into the looks that beams are formed from. */
import type { Train } from "../../../scenario/train.ts";

/**
 * The most pulses that are held at once. A longer burst gets a new sea this often, which loses the share
 * m/1920 of the pairs of pulses m apart.
 */
const BLOCK_PULSES = 1920;

/** `total` in parts of `size`, of which the last may be shorter. */
const parts = (total: number, size: number): number[] =>
  Array.from({ length: Math.ceil(total / size) }, (_, j) => Math.min(size, total - j * size));

/** The most pulses over one sea: a burst, or else a whole number of looks. */
export const longestRun = ({ burstPulses, beams }: Train): number =>
  burstPulses <= BLOCK_PULSES ? burstPulses : Math.floor(BLOCK_PULSES / beams) * beams || BLOCK_PULSES;

/** The lengths of the runs of unbroken pulses, gathered into blocks that are made together. */
export function blocksOf(train: Train, pulses: number): number[][] {
  const longest = longestRun(train);
  const runs = parts(pulses, train.burstPulses).flatMap((burst) => parts(burst, longest));
  const perBlock = Math.floor(BLOCK_PULSES / longest);
  return parts(runs.length, perBlock).map((count, j) => runs.slice(j * perBlock, j * perBlock + count));
}

/** The pulses of each look. A look that its burst cuts short has as many beams as it has pulses. */
export const looksOf = ({ beams }: Train, runs: number[]): number[] =>
  runs.flatMap((run) => parts(run, beams));
