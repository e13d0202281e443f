import { simulationFigures } from "../analyses/simulate/present/figures.ts";
import { simulationResult } from "../analyses/simulate/compute/result.ts";
import { simulationTable } from "../analyses/simulate/present/table.ts";
import { formatCount } from "../text/format.ts";
import { bullets, subheading } from "./blocks.ts";
import { warningBlocks } from "./caveats.ts";
import type { Reported } from "./compute.ts";
import type { Block } from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import { sentence } from "./verdict.ts";

export function simulationPart({ scenario, result, simulation }: Reported, numbering: Numbering): Block[] {
  if (!simulation) return [];
  const { findings, warnings, rows } = simulationResult(scenario, simulation);
  const { header, rows: cells, nameColumns } = simulationTable(scenario, rows);
  const { trials, seed } = simulation.settings;
  return [
    subheading("Simulation"),
    ...bullets(findings.map((text) => sentence(text, result))),
    ...warningBlocks(warnings),
    numbering.table({
      title: "Simulated range errors at the operating point",
      caption:
        `${formatCount(trials)} trials, seed ${seed}. The prediction is the bound for the optimal estimator, ` +
        "and the ratio is the rms error over the prediction.",
      columns: header.map((text, i) => {
        const [heading, unit] = text.split(/ \(|\)/);
        return { heading, unit, words: i < nameColumns };
      }),
      rows: cells.map((row) => ({ cells: row })),
    }),
    ...simulationFigures(scenario, simulation).map((figure) => numbering.figure(figure)),
  ];
}
