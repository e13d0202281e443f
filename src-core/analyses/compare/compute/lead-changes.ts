import type { Accuracy } from "./accuracy.ts";

/** The waveforms at one point of a path through signal levels or seas. */
export interface Stop {
  /** Must not be empty. */
  accuracies: Accuracy[];
  q0Db: number;
}

/** The lead passes from one waveform to another, by their places in the scenario, between stop `after` and the next. */
export interface LeadChange {
  after: number;
  from: number;
  to: number;
}

interface Reading {
  index: number;
  rangeCm: number;
  relativeError: number;
}

const isAhead = (a?: Reading, b?: Reading): boolean =>
  !!a && (!b || a.rangeCm * (1 + a.relativeError + b.relativeError) < b.rangeCm);

/** The first listed of those that nothing is ahead of. */
function leaderOf(readings: Reading[]): Reading {
  const best = readings.reduce((a, b) => (b.rangeCm < a.rangeCm ? b : a));
  return readings.find((reading) => !isAhead(best, reading)) ?? best;
}

/**
 * Who leads along a path. The lead passes only from a waveform that was ahead by more than the model's error
 * to one that then is, so curves that are equal but for that error never seem to cross.
 */
export function leadsAlong(stops: Stop[]): LeadChange[] {
  const readings = stops.map(({ accuracies, q0Db }) =>
    accuracies.map(({ index, relativeError, rangeCm }) => ({ index, relativeError, rangeCm: rangeCm(q0Db) })),
  );
  const at = (stop: number, waveform: number) => readings[stop].find(({ index }) => index === waveform);
  const changes: LeadChange[] = [];
  let leader = leaderOf(readings[0]).index;

  for (let stop = 1; stop < stops.length; stop++) {
    const holder = at(stop, leader);
    const rivals = readings[stop].filter((reading) => isAhead(reading, holder));
    if (rivals.length === 0) continue;
    const rival = leaderOf(rivals).index;
    const last = changes.at(-1);
    const since = last ? last.after + 1 : 0;
    let after = stop - 1;
    while (after >= since && !isAhead(at(after, leader), at(after, rival))) after--;

    if (after >= since) {
      const rangeCm = (waveform: number) => at(after + 1, waveform)?.rangeCm ?? Infinity;
      while (rangeCm(leader) < rangeCm(rival)) after++;
      changes.push({ after, from: leader, to: rival });
    } else if (last?.from === rival) {
      changes.pop();
    } else if (last) {
      // The leader was never ahead of its rival, so the rival has led as long as it has.
      last.to = rival;
    }
    leader = rival;
  }
  return changes;
}
