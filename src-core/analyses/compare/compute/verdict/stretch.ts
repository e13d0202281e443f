import { range } from "d3-array";
import { joined, name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { signalOf } from "../../../../scenario/setup.ts";
import { formatPercent, formatSignificant } from "../../../../text/format.ts";
import { asSent, pulseOf } from "../../../../waveforms/pulse.ts";
import type { Accuracy, Subject } from "../accuracy.ts";
import { wins, type Ranking } from "./ranking.ts";

/** A difference in width that is easily overlooked, as between a sweep of W and 99% of the power in W. */
const [LEAST_STRETCH, MOST_STRETCH] = [0.002, 0.05];
/** Two pulses have one shape if they differ by less than this, out to eight cells. */
const SAME_WITHIN = 0.005;

/** How much wider an import is than a waveform of the same shape; null where it is no such copy. */
function stretchOf({ scenario, facts }: Subject, wide: Accuracy, narrow: Accuracy): number | null {
  const ratio = facts[wide.index].occupiedBandwidthMHz / facts[narrow.index].occupiedBandwidthMHz;
  if (!("scaling" in scenario.waveforms[wide.index]) || ratio < 1 + LEAST_STRETCH || ratio > 1 + MOST_STRETCH)
    return null;
  const [a, b] = [wide, narrow].map(({ index }) =>
    pulseOf(asSent(signalOf(scenario.instrument, scenario.waveforms[index]))),
  );
  return range(0.25, 8, 0.25).every((time) => Math.abs(a.at(time / ratio) - b.at(time)) < SAME_WITHIN)
    ? ratio - 1
    : null;
}

/** Says where an import beats a waveform of its own shape, which only its width can explain. */
export function stretchedLeads(
  subject: Subject,
  { leaders, behind, q0Db }: Ranking,
  among = [...leaders, ...behind],
): Message | null {
  const sentences = among.flatMap((wide) => {
    const narrow = among.find((other) => stretchOf(subject, wide, other) && wins(wide, other, q0Db));
    if (!narrow) return [];
    const [wideMHz, narrowMHz] = [wide, narrow].map(({ index }) =>
      quantity(formatSignificant(subject.facts[index].occupiedBandwidthMHz, 4), "MHz"),
    );
    return [
      say`The lead of ${name(wide.label)} over ${name(narrow.label)} comes from being stretched
      ${formatPercent(stretchOf(subject, wide, narrow))} wider: they have one shape, with 99% of the power in ${wideMHz} and in ${narrowMHz}.`,
    ];
  });
  return sentences.length > 0 ? joined(sentences) : null;
}
