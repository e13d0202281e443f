import type { FoundWaveform } from "../../../scenario/optimum.ts";
import type { Scenario } from "../../../scenario/types.ts";

/** Over the width of the spectrum, which leaves a converter's filter room to roll off. */
const USUAL_OVERSAMPLING = 1.25;
/** In W. A table of an endless spectrum runs further than is worth sending. */
const WIDEST_USUAL = 8;

export const pulseLengthUsOf = ({ optimise, linkBudget }: Scenario): number | undefined =>
  optimise?.pulseLengthUs ?? linkBudget?.pulseLengthUs;

/** The user's, or a multiple of W/2 that holds the spectrum. */
export function sampleRateMHzOf(
  { optimise, instrument: { bandwidthMHz } }: Scenario,
  found?: FoundWaveform,
): number {
  const width = Math.min(Math.max((2 * (found?.frequencyMHz.at(-1) ?? 0)) / bandwidthMHz, 1), WIDEST_USUAL);
  return optimise?.sampleRateMHz ?? (bandwidthMHz / 2) * Math.ceil(2 * USUAL_OVERSAMPLING * width - 1e-9);
}
