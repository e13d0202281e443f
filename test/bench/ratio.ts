/** Ratios of times carry over between machines far better than times do. */
import { median } from "d3-array";
import { ONE_CORE } from "./programs.ts";
import type { BenchRow } from "./row.ts";

/** One run, as `runCommand`, `runOurs` and `runPeer` make it. */
type Program = () => { seconds: number };

type Target = { atMost: number } | { atLeast: number };

export const timeText = (seconds: number): string =>
  seconds < 1 ? `${(1e3 * seconds).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;

/**
 * How many times as long `slow` takes as `fast`: the median over the rounds, then the least and the most.
 * They take turns, and each round gives one ratio, so that a slow spell of the machine slows both alike.
 */
export function ratioRow(
  name: string,
  { slow, fast, rounds, ...target }: { slow: Program; fast: Program; rounds: number } & Target,
): BenchRow {
  const times = Array.from({ length: rounds }, () => [slow().seconds, fast().seconds]);
  const ratios = times.map(([slowS, fastS]) => slowS / fastS);
  const ratio = median(ratios);
  const [slowTime, fastTime] = [0, 1].map((side) => timeText(median(times, (round) => round[side])));
  const spread =
    rounds > 1
      ? `${Math.min(...ratios).toFixed(1)}–${Math.max(...ratios).toFixed(1)} over ${rounds} rounds`
      : "one round";
  return {
    name: `${name}; ${ONE_CORE}`,
    measured: `${ratio.toFixed(1)} times (${spread}): ${slowTime} against ${fastTime}`,
    target: "atMost" in target ? `at most ${target.atMost} times` : `at least ${target.atLeast} times`,
    met: "atMost" in target ? ratio <= target.atMost : ratio >= target.atLeast,
  };
}
