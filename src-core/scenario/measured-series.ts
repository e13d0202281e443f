/** A scenario's measured noise as one list. The file keeps its first series apart from the others. */
import { without } from "../fields/records.ts";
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
