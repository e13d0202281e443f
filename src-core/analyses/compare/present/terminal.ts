import type { Project, Scenario } from "../../../scenario/types.ts";
import type { ScenarioResult, StudyResult, Warning } from "../compute/types.ts";
import { breakEvenTable, gridTables, operatingTable } from "./terminal-tables.ts";
import { paragraph, widthOf } from "../../../presentation/terminal.ts";

function heading(text: string, rule: string): string[] {
  const lines = paragraph(text);
  return [...lines, rule.repeat(Math.max(...lines.map(widthOf)))];
}

function scenarioBlocks(scenario: Scenario, result: ScenarioResult): string[][] {
  const { verdict, warnings } = result;
  return [
    paragraph(verdict.headline),
    verdict.findings.flatMap(({ text }) => paragraph(text, "  - ")),
    operatingTable(scenario, result),
    ...gridTables(scenario, result),
    breakEvenTable(result),
    warnings.length > 0
      ? ["Warnings", ...warnings.flatMap(({ code, message }) => paragraph(`${message} [${code}]`, "  ! "))]
      : [],
  ];
}

/** A study for people to read: each scenario's verdict, then its numbers, then its warnings. */
export function studyTable({ name, scenarios }: Project, study: StudyResult): string {
  const title = ({ id, name: own }: Scenario): string => (own ? `${own} [${id}]` : id);
  const blocks = [
    name.trim() === "" ? [] : heading(name, "="),
    ...scenarios.flatMap((scenario, index) => [
      scenarios.length > 1 ? heading(title(scenario), "-") : [],
      ...scenarioBlocks(scenario, study.scenarios[index]),
    ]),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

/** CSV has no place for the warnings, and the numbers must not go without them. */
export const warningsText = (scenarios: { id: string; warnings: Warning[] }[]): string =>
  scenarios
    .flatMap(({ id, warnings }) =>
      warnings.flatMap(({ code, message }) => paragraph(`${id}: ${message} [${code}]`, "warning: ")),
    )
    .map((line) => `${line}\n`)
    .join("");
