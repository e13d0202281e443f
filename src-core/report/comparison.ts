/** The scenarios side by side: where their inputs differ, and what comes of it. */
import { strong, symbols, type Message } from "../presentation/message.ts";
import { swhText } from "../analyses/compare/names.ts";
import { scenarioName } from "../scenario/name.ts";
import { heading, tableBlocks, type Block } from "../presentation/block.ts";
import { differingLabels, typedInputs } from "../scenario/inputs.ts";
import { formatFixed, formatSigned, formatSignificant, NO_VALUE } from "../text/format.ts";
import type { Reported } from "./compute.ts";
import type { Table } from "../presentation/table.ts";

const MOST_COLUMNS = 4;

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

export function comparisonPart(all: Reported[]): Block[] {
  const tables = Math.ceil(all.length / MOST_COLUMNS);
  const perTable = Math.ceil(all.length / tables);
  const groups = Array.from({ length: tables }, (_, i) => all.slice(i * perTable, (i + 1) * perTable));
  const inputLines = differingLabels(all.map(({ scenario }) => typedInputs(scenario))).map((label): Line => [
    symbols(label),
    ({ scenario }) => symbols(typedInputs(scenario).get(label) ?? NO_VALUE),
  ]);
  const table = (title: string, caption: string, group: Reported[], lines: Line[]): Table => {
    const headings = ["Scenario", ...group.map(({ scenario }) => scenarioName(scenario))];
    const rows = lines.map(([label, cell]) => ({ cells: [label, ...group.map(cell)] }));
    return { title, caption, columns: headings.map((text) => ({ heading: text, words: true })), rows };
  };
  const caption =
    "Each waveform’s range bound, with its gain over the scenario’s first. A winner is in bold.";
  const blocks = groups.flatMap((group) =>
    tableBlocks(
      table("Each scenario at its own operating point", caption, group, resultLines(group)),
      table("The inputs that differ", "Waveforms are listed under each scenario.", group, inputLines),
    ),
  );
  return [heading("Scenarios side by side", 2), ...blocks];
}
