import type { Scenario } from "../project/types.ts";
import { operatingPointOf } from "../scenario/operating-point.ts";
import { waveformFacts } from "./facts.ts";
import { rowsOn } from "./rows.ts";
import type { Sea } from "./seas.ts";
import type { ResultRow } from "./types.ts";
import { resultWarnings } from "./warnings/warnings.ts";

/** The results at a scenario's operating point, from the curves on its sea. */
export function whatIfPoint({ scenario, sea }: { scenario: Scenario; sea: Sea }): {
  rows: ResultRow[];
  warnings: string[];
} {
  const subject = { scenario, facts: waveformFacts(scenario) };
  const rows = rowsOn(subject, sea, [operatingPointOf(scenario).q0Db]);
  const warnings = resultWarnings({ ...subject, results: [{ sea, rows }] });
  return { rows: rows.flat(), warnings: warnings.map(({ message }) => message) };
}
