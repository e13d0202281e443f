import type { Stop } from "../lead-changes.ts";
import { names } from "./phrases.ts";
import { tiedThroughout } from "./ranking.ts";

/** A part of a path through signal levels or seas on which one waveform has the lowest bound. */
export interface Stretch {
  label: string;
  /** Where it ends, in words. */
  end: string;
  /** The points that were computed on it. */
  stops: Stop[];
}

/**
 * "LFM is best from A to B, and MSK from there to C", `start` being "from A to ". A lead that never grows past
 * a tie is called one, and `flips` says whether two different waveforms each win somewhere.
 */
export function describeStretches(start: string, stretches: Stretch[]): { text: string; flips: boolean } {
  const parts = stretches
    .map(({ label, end, stops }) => {
      const tied = stops.length > 0 ? tiedThroughout(stops) : [];
      return tied.length > 0 ? { who: names(tied), verb: "tie", end } : { who: label, verb: "is best", end };
    })
    .filter(({ who }, i, all) => who !== all.at(i + 1)?.who);
  const clauses = parts.map(({ who, verb, end }, i) => {
    const subject = verb === "is best" && verb === parts[i - 1]?.verb ? who : `${who} ${verb}`;
    return `${subject} ${i === 0 ? start : "from there to "}${end}`;
  });
  const winners = new Set(parts.filter(({ verb }) => verb === "is best").map(({ who }) => who));
  const text = clauses.length > 1 ? `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1)}` : clauses[0];
  return { text, flips: winners.size > 1 };
}
