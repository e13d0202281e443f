import { TIE_DB } from "../../../../constants.ts";
import { beats, gainDb, type Accuracy } from "../accuracy.ts";

/** How the waveforms rank at one signal level on one sea. */
export interface Standing {
  q0Db: number;
  best: Accuracy;
  /** The best and those that tie with it, in the scenario's order. */
  leaders: Accuracy[];
  /** The rest, best first. */
  behind: Accuracy[];
}

/**
 * What a lead is worth in signal; null where the worse cannot make it up. The curve of the one listed earlier
 * is the one that moves, so that against the first waveform this is the gain in the results, but for its sign.
 */
export function leadDb(better: Accuracy, worse: Accuracy, q0Db: number): number | null {
  const gain = worse.index < better.index ? gainDb(better, worse, q0Db) : gainDb(worse, better, q0Db);
  return gain === null ? null : Math.abs(gain);
}

function isTie(better: Accuracy, worse: Accuracy, q0Db: number): boolean {
  if (!beats(better, worse, q0Db)) return true;
  // At the top of the range even a tiny lead cannot be made up, so ask how much the better could give away.
  return (leadDb(better, worse, q0Db) ?? Math.abs(gainDb(worse, better, q0Db) ?? Infinity)) <= TIE_DB;
}

/** `accuracies` must not be empty. */
export function standingAt(accuracies: Accuracy[], q0Db: number): Standing {
  const ranked = accuracies.toSorted((a, b) => a.rangeCm(q0Db) - b.rangeCm(q0Db));
  const [best] = ranked;
  const leaders = accuracies.filter((accuracy) => accuracy === best || isTie(best, accuracy, q0Db));
  return { q0Db, best, leaders, behind: ranked.filter((accuracy) => !leaders.includes(accuracy)) };
}

/** The waveforms that tie for best in every one of the cases, if there are two or more. */
export function tiedThroughout(cases: { accuracies: Accuracy[]; q0Db: number }[]): Accuracy[] {
  let leaders = cases[0].accuracies;
  for (const { accuracies, q0Db } of cases) {
    const here = standingAt(accuracies, q0Db).leaders;
    leaders = leaders.filter(({ index }) => here.some((leader) => leader.index === index));
    if (leaders.length < 2) return [];
  }
  return leaders;
}
