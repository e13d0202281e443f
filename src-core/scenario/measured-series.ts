/** A scenario's measured noise as one list. The file keeps its first series apart from the others. */
import { without } from "../fields/records.ts";
import { formatList, quote } from "../text/format.ts";
import { MAX_NOISE_SERIES } from "./limits.ts";
import type { MeasuredNoise, Scenario } from "./types.ts";

export const measuredSeries = ({ measuredNoise, moreMeasuredNoise = [] }: Scenario): MeasuredNoise[] =>
  measuredNoise ? [measuredNoise, ...moreMeasuredNoise] : moreMeasuredNoise;

export const withoutMeasured = (scenario: Scenario): Scenario =>
  without(scenario, "measuredNoise", "moreMeasuredNoise");

export const withMeasured = (scenario: Scenario, [first, ...more]: MeasuredNoise[]): Scenario => ({
  ...withoutMeasured(scenario),
  ...(first && { measuredNoise: first }),
  ...(more.length > 0 && { moreMeasuredNoise: more }),
});

/** An agency's series comes first. It replaces those of its own processing or, where that is not known, the first. */
export function withImported(
  scenario: Scenario,
  noise: MeasuredNoise,
): { scenario: Scenario; notes: string[] } {
  const series = measuredSeries(scenario);
  const kept = series
    .filter(({ retracker }, place) =>
      retracker && noise.retracker ? retracker !== noise.retracker : place > 0,
    )
    .slice(0, MAX_NOISE_SERIES - 1);
  const replaced = series.filter((other) => !kept.includes(other)).map(({ label }) => quote(label));
  const notes = replaced.length > 0 ? [`They replace ${formatList(replaced)}.`] : [];
  if (noise.retracker === "sar3" && !scenario.instrument.correlatedPulses) {
    notes.push("This is delay-Doppler noise, which the scenario predicts only with correlated pulses.");
  } else notes.push("The comparison holds only if the scenario describes that instrument.");
  return { scenario: withMeasured(scenario, [noise, ...kept]), notes };
}
