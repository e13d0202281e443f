import { scenarioName } from "../../../scenario/name.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { pointText } from "./figure-names.ts";
import { simulationTable } from "./table.ts";
import type { SimulationResult, SimulationRow } from "../compute/types.ts";
import { formatCount } from "../../../text/format.ts";
import { columns, paragraph } from "../../../presentation/terminal.ts";

/** Units go on a line of their own, which keeps the columns narrow. */
function tableLines(scenario: Scenario, title: string, rows: SimulationRow[]): string[] {
  if (rows.length === 0) return [];
  const table = simulationTable(scenario, rows);
  const headings = table.header.map((heading) => heading.split(/ (?=\()/));
  const header = [0, 1].map((line) => headings.map((parts) => parts.at(line) ?? ""));
  return [...paragraph(title), ...columns([...header, ...table.rows], [0])];
}

/** One scenario's simulation for people to read: what it shows, then its numbers, then its warnings. */
export function simulationText(
  scenario: Scenario,
  { seed, findings, rows, sweep, warnings }: SimulationResult,
): string {
  const blocks = [
    paragraph(`${scenarioName(scenario)}: ${formatCount(rows[0].trials)} trials, seed ${seed}`),
    findings.flatMap((text) => paragraph(text, "  - ")),
    tableLines(scenario, `Range errors at ${pointText(scenario, {})}`, rows),
    tableLines(scenario, "At further levels", sweep),
    warnings.length > 0
      ? ["Warnings", ...warnings.flatMap(({ code, message }) => paragraph(`${message} [${code}]`, "  ! "))]
      : [],
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
