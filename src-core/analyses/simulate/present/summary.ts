import { scenarioName } from "../../../scenario/name.ts";
import { bullets, heading, tableBlocks, warningBlocks, type Block } from "../../../presentation/block.ts";
import type { Scenario } from "../../../scenario/types.ts";
import type { SimulationResult } from "../compute/types.ts";
import { operatingErrors, sweepErrors } from "./table.ts";

/** What `echobound simulate` shows of one scenario: the findings, then the numbers, then the warnings. */
export const simulationBlocks = (scenario: Scenario, result: SimulationResult): Block[] => [
  heading(scenarioName(scenario), 2),
  ...bullets(result.findings),
  ...tableBlocks(operatingErrors(scenario, result), sweepErrors(scenario, result)),
  ...warningBlocks(result.warnings),
];
