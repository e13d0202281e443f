import { findRoot } from "../../../numerics/roots.ts";
import { beats, type Accuracy } from "./accuracy.ts";
import { leadsAlong } from "./lead-changes.ts";
import { evenlySpaced } from "../../../numerics/lists.ts";

/** The curves bend over tens of dB, so two crossings closer than this enclose no lead worth the name. */
const SCAN_STEP_DB = 1;

const TOLERANCE_DB = 1e-6;

export interface Crossing {
  q0Db: number;
  below: Accuracy;
  above: Accuracy;
}

export const scanLevels = (fromDb: number, toDb: number): number[] =>
  evenlySpaced(fromDb, toDb, Math.ceil((toDb - fromDb) / SCAN_STEP_DB));

/** A third waveform may lead for a moment where two cross; then there are two crossings. */
function crossingsBetween(
  below: Accuracy,
  above: Accuracy,
  others: Accuracy[],
  fromDb: number,
  toDb: number,
): Crossing[] {
  const difference = (q0Db: number): number => Math.log(below.rangeCm(q0Db) / above.rangeCm(q0Db));
  if (difference(fromDb) * difference(toDb) > 0) return [{ q0Db: (fromDb + toDb) / 2, below, above }];
  const q0Db = findRoot(difference, fromDb, toDb, TOLERANCE_DB);
  const third = others.find(
    (other) => beats(other, below, q0Db) && beats(below, other, fromDb) && beats(above, other, toDb),
  );
  if (!third) return [{ q0Db, below, above }];
  const rest = others.filter((other) => other !== third);
  return [
    ...crossingsBetween(below, third, rest, fromDb, q0Db),
    ...crossingsBetween(third, above, rest, q0Db, toDb),
  ];
}

/** The levels at which the lowest bound passes to another waveform. `accuracies` must not be empty. */
export function breakEvensOf(accuracies: Accuracy[], fromDb: number, toDb: number): Crossing[] {
  const levels = scanLevels(fromDb, toDb);
  const byIndex = (index: number) => accuracies[accuracies.findIndex((accuracy) => accuracy.index === index)];
  return leadsAlong(levels.map((q0Db) => ({ accuracies, q0Db }))).flatMap(({ after, from, to }) =>
    crossingsBetween(byIndex(from), byIndex(to), accuracies, levels[after], levels[after + 1]),
  );
}
