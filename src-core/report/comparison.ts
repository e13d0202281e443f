/** The scenarios side by side: where their inputs differ, and what comes of it. */
import { comparisonOf } from "../analyses/compare/compute/across/comparison.ts";
import { differencesTable, inColumns } from "../analyses/compare/present/comparison.ts";
import { strong, type Message } from "../presentation/message.ts";
import { swhText } from "../analyses/compare/names.ts";
import { scenarioName } from "../scenario/name.ts";
import { heading, tableBlocks, type Block } from "../presentation/block.ts";
import { formatFixed, formatSigned, formatSignificant, NO_VALUE } from "../text/format.ts";
import type { Reported } from "./compute.ts";
import type { Table } from "../presentation/table.ts";

/** A row's label, and its cell for a scenario. */
type Line = [label: Message, cell: (reported: Reported) => Message];

function boundCell({ result }: Reported, label: string): Message {
  const index = result.waveforms.findIndex((waveform) => waveform.label === label);
  const row = result.operatingPoint.rows[index];
  if (!row || row.rangeStdCm === null) return NO_VALUE;
  const gain = index > 0 && row.gainDb !== null ? ` (${formatSigned(row.gainDb, 2)} dB)` : "";
  const text = `${formatSignificant(row.rangeStdCm)} cm${gain}`;
  return row.waveform === result.verdict.winner ? strong(text) : text;
}

function resultLines(group: Reported[]): Line[] {
  const labels = new Set(group.flatMap(({ result }) => result.waveforms.map(({ label }) => label)));
  return [
    ["Operating echo SNR", ({ result }) => `${formatFixed(result.operatingPoint.echoSnrDb, 1)} dB`],
    ["Operating wave height", ({ result }) => `${swhText(result.operatingPoint.sigmaZM)} m`],
    ...[...labels].map((label): Line => [label, (reported) => boundCell(reported, label)]),
    ["Warnings", ({ result }) => String(result.warnings.length || "none")],
  ];
}

const resultsTable = (group: Reported[]): Table => ({
  title: "Each scenario at its own operating point",
  caption:
    "Each waveform’s range bound for one measurement, with its gain over the scenario’s first. A winner is in bold.",
  columns: ["Scenario", ...group.map(({ scenario }) => scenarioName(scenario))].map((text) => ({
    heading: text,
    words: true,
  })),
  rows: resultLines(group).map(([label, cell]) => ({ cells: [label, ...group.map(cell)] })),
});

/** The verdict and the ranking are on page one. */
export function comparisonPart(all: Reported[]): Block[] {
  const comparison = comparisonOf(all.map(({ curves }) => curves));
  const groups = inColumns(all.map(({ scenario }) => scenario));
  return [
    heading("Scenarios side by side", 2),
    ...tableBlocks(
      ...groups.map((group) => differencesTable(group, comparison)),
      ...inColumns(all).map(resultsTable),
    ),
  ];
}
