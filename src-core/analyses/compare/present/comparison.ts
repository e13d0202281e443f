/** The verdict across scenarios, with its tables. */
import { tableBlocks, warningBlocks, type Block } from "../../../presentation/block.ts";
import { symbols } from "../../../presentation/message.ts";
import { tabulate, type Table } from "../../../presentation/table.ts";
import { scenarioName } from "../../../scenario/name.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { formatFixed, formatSignificant, NO_VALUE } from "../../../text/format.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import type { Comparison } from "../compute/across/types.ts";

const MOST_COLUMNS = 4;

/** In groups of about equal size, each of which fits across a page. */
export function inColumns<Item>(all: Item[]): Item[][] {
  const groups = Math.ceil(all.length / MOST_COLUMNS);
  const size = Math.ceil(all.length / groups);
  return Array.from({ length: groups }, (_, i) => all.slice(i * size, (i + 1) * size));
}

function rankingTable(scenarios: Scenario[], { ranking, winner, averaging }: Comparison): Table {
  const rows = ranking.flatMap((row) =>
    scenarios.filter(({ id }) => id === row.id).map((scenario) => ({ ...row, scenario })),
  );
  return {
    title: `Ranked by the bound ${averaging === "second" ? "at 1 Hz" : "for one measurement"}`,
    caption:
      "Each scenario’s best waveform, at its own operating point. “Behind” is what the best one’s lead is worth in " +
      "signal; a dash if no signal makes it up.",
    ...tabulate(
      rows,
      [
        { heading: "Scenario", words: true, cell: ({ scenario }) => scenarioName(scenario) },
        {
          heading: "Waveform",
          words: true,
          cell: ({ scenario: { waveforms }, waveform }) =>
            distinctLabels(waveforms)[waveforms.findIndex(({ id }) => id === waveform)],
        },
        { heading: "One measurement", unit: "cm", cell: (row) => formatSignificant(row.rangeStdCm) },
        rows.some((row) => row.rangeStd1HzCm) && {
          heading: "At 1 Hz",
          unit: "cm",
          cell: (row) => formatSignificant(row.rangeStd1HzCm),
        },
        { heading: "Behind", unit: "dB", cell: (row) => formatFixed(row.behindDb, 2) },
      ],
      ({ id }) => ({ strong: id === winner }),
    ),
  };
}

export const differencesTable = (group: Scenario[], { differences }: Comparison): Table => ({
  title: "The inputs that differ",
  columns: ["Input", ...group.map(scenarioName)].map((heading) => ({ heading, words: true })),
  rows: differences.map(({ input, values }) => ({
    cells: [input, ...group.map(({ id }) => values[id] ?? NO_VALUE)].map(symbols),
  })),
});

export const comparisonBlocks = (scenarios: Scenario[], comparison: Comparison): Block[] => [
  { message: comparison.headline, role: "headline" },
  ...warningBlocks(comparison.warnings),
  ...tableBlocks(
    rankingTable(scenarios, comparison),
    ...inColumns(scenarios).map((group) => differencesTable(group, comparison)),
  ),
  ...(comparison.differences.length > 0
    ? []
    : [{ message: "None of the listed inputs differs at the operating point." }]),
];
