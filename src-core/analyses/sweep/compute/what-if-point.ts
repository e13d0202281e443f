import { plainText } from "../../../presentation/message.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { waveformFacts } from "../../compare/compute/facts.ts";
import { rowsOn } from "../../compare/compute/rows.ts";
import type { Sea } from "../../compare/compute/seas.ts";
import type { ResultRow } from "../../compare/compute/types.ts";
import { resultWarnings } from "../../compare/compute/warnings/warnings.ts";

/** The results at a scenario's operating point, from the curves on its sea. */
export function whatIfPoint({ scenario, sea }: { scenario: Scenario; sea: Sea }): {
  rows: ResultRow[];
  warnings: string[];
} {
  const subject = { scenario, facts: waveformFacts(scenario) };
  const rows = rowsOn(subject, sea, [operatingPointOf(scenario).q0Db]);
  const warnings = resultWarnings({ ...subject, results: [{ sea, rows }] });
  return { rows: rows.flat(), warnings: warnings.map(({ message }) => plainText(message)) };
}
