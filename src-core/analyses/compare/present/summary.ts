/** What `echobound run` shows of a study: each scenario's verdict, then its numbers, then its warnings. */
import { heading, tableBlocks, warningBlocks, type Block } from "../../../presentation/block.ts";
import type { Project, Scenario } from "../../../scenario/types.ts";
import type { ScenarioResult, StudyResult } from "../compute/types.ts";
import { comparisonBlocks } from "./comparison.ts";
import { breakEvenTable } from "./tables/break-evens.ts";
import { gridTables } from "./tables/grid.ts";
import { operatingTable } from "./tables/operating-point.ts";
import { findingBlocks, headlineBlock } from "./verdict.ts";

const MOST_BREAK_EVENS = 16;

const scenarioBlocks = (scenario: Scenario, result: ScenarioResult): Block[] => [
  headlineBlock(result.verdict),
  ...findingBlocks(result.verdict),
  ...tableBlocks(
    operatingTable({ scenario, result }),
    ...gridTables({ scenario, result }),
    breakEvenTable(result, MOST_BREAK_EVENS),
  ),
  ...warningBlocks(result.warnings),
];

const titleOf = ({ id, name }: Scenario): string => (name ? `${name} [${id}]` : id);

export const studyBlocks = ({ name, scenarios }: Project, study: StudyResult): Block[] => [
  ...(name.trim() === "" ? [] : [heading(name, 1)]),
  ...scenarios.flatMap((scenario, i) => [
    ...(scenarios.length > 1 ? [heading(titleOf(scenario), 2)] : []),
    ...scenarioBlocks(scenario, study.scenarios[i]),
  ]),
  ...(study.comparison
    ? [heading("Across the scenarios", 2), ...comparisonBlocks(scenarios, study.comparison)]
    : []),
];
