/** Who wins and who ties along a path through signal levels or seas. */
import { joined, say, type Message } from "../../../../presentation/message.ts";
import type { Accuracy } from "../accuracy.ts";
import { names } from "./phrases.ts";

/** One waveform wins, or several tie, at every point that was computed from `from` to `to`. */
export interface Stretch {
  leaders: Accuracy[];
  from: number;
  to: number;
}

/** `points` ascend. A tie runs on as long as two of its waveforms stay in it. */
export function stretchesOf(points: { at: number; leaders: Accuracy[] }[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { at, leaders } of points) {
    const last = stretches.at(-1);
    const staying = leaders.filter(({ index }) => last?.leaders.some((leader) => leader.index === index));
    const runsOn = staying.length > 1 || (staying.length === leaders.length && last?.leaders.length === 1);
    if (last && runsOn) Object.assign(last, { leaders: staying, to: at });
    else stretches.push({ leaders, from: at, to: at });
  }
  return stretches;
}

/** "LFM is best", or "LFM and MSK tie", which is "for best" if they are not all of the `count` waveforms. */
export const whoLeads = ({ leaders }: Stretch, count = 0): Message =>
  say`${names(leaders)}
    ${leaders.length === 1 ? "is best" : leaders.length < count ? "tie for best" : "tie"}`;

/**
 * The stretches in words, each with its `span`. The answer flips only where one winner gives way to another, and
 * `places` words those of the `crossings` at which it does.
 */
export function describeStretches(
  stretches: Stretch[],
  crossings: { at: number; to: number }[],
  words: { path: string; span: (stretch: Stretch, i: number) => Message; places: (at: number[]) => Message },
): Message {
  const wins = stretches.filter(({ leaders }) => leaders.length === 1);
  const flips = wins.slice(1).flatMap(({ leaders: [{ index }], from }, i) => {
    const crossing = crossings.findLast(({ at, to }) => to === index && at >= wins[i].to && at <= from);
    return index === wins[i].leaders[0].index ? [] : [crossing?.at ?? (wins[i].to + from) / 2];
  });
  const clauses = stretches.map((stretch, i) => say`${whoLeads(stretch)} ${words.span(stretch, i)}`);
  const opening =
    flips.length > 0 ? say`the answer flips with the ${words.path}, at ${words.places(flips)}: ` : "";
  return say`${opening}${joined(clauses.slice(0, -1), ", ")}, and ${clauses.at(-1)}`;
}
