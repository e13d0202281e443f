/** The one rule for who wins and who ties. */
import { TIE_DB } from "../../../../constants.ts";
import { beats, gainDb, type Accuracy } from "../accuracy.ts";

/** How the waveforms rank at one signal level on one sea. */
export interface Ranking<Rival = Accuracy> {
  q0Db: number;
  best: Rival;
  /** The best and those that tie with it, in the scenario's order. */
  leaders: Rival[];
  /** The rest, best first. */
  behind: Rival[];
}

/**
 * What a lead is worth in signal; null where the worse cannot make it up. The curve of the one listed earlier
 * is the one that moves, so that against the first waveform this is the gain in the results, but for its sign.
 */
export function leadDb(better: Accuracy, worse: Accuracy, q0Db: number): number | null {
  const gain = worse.index < better.index ? gainDb(better, worse, q0Db) : gainDb(worse, better, q0Db);
  return gain === null ? null : Math.abs(gain);
}

/** The lead that decides a tie: nothing within the model's error, else its worth in signal. */
export function marginDb(better: Accuracy, worse: Accuracy, q0Db: number): number {
  if (!beats(better, worse, q0Db)) return 0;
  // At the top of the range even a tiny lead cannot be made up, so ask how much the better could give away.
  return leadDb(better, worse, q0Db) ?? Math.abs(gainDb(worse, better, q0Db) ?? Infinity);
}

export const wins = (a: Accuracy, b: Accuracy, q0Db: number): boolean => marginDb(a, b, q0Db) > TIE_DB;

/** `accuracies` must not be empty. */
export function rankingAt<Rival extends Accuracy>(accuracies: Rival[], q0Db: number): Ranking<Rival> {
  const ranked = accuracies.toSorted((a, b) => a.rangeCm(q0Db) - b.rangeCm(q0Db));
  const [best] = ranked;
  const leaders = accuracies.filter((accuracy) => !wins(best, accuracy, q0Db));
  return { q0Db, best, leaders, behind: ranked.filter((accuracy) => !leaders.includes(accuracy)) };
}
