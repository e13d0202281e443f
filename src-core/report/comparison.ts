/** The scenarios side by side: where their inputs differ, and what comes of it. */
import { scenarioName } from "../analyses/compare/present/figures/options.ts";
import { LIMITS } from "../scenario/limits.ts";
import {
  formatFixed,
  formatShort,
  formatSigned,
  formatSignificant,
  NO_VALUE,
  withUnit,
} from "../text/format.ts";
import type { Reported } from "./compute.ts";
import { h, symbols, type Content } from "../presentation/html.ts";
import { typedInputs } from "./inputs.ts";
import type { Block } from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import type { Row } from "./table.ts";
import { swhText } from "./verdict.ts";

const MOST_COLUMNS = 4;

const BUDGET_INPUTS = [
  ["Peak power", "peakPowerW"],
  ["Pulse length", "pulseLengthUs"],
  ["Antenna gain", "antennaGainDb"],
  ["Losses", "lossesDb"],
  ["Noise temperature", "noiseTemperatureK"],
] as const;

function inputsOf({ scenario }: Reported): Map<string, string | undefined> {
  const { linkBudget } = scenario;
  return new Map([
    ...typedInputs(scenario),
    ...BUDGET_INPUTS.map(
      ([label, field]) =>
        [label, linkBudget && withUnit(formatShort(linkBudget[field], 6), LIMITS[field].unit)] as const,
    ),
  ]);
}

function inputRows(all: Reported[], group: Reported[]): Row[] {
  const [everyOne, own] = [all.map(inputsOf), group.map(inputsOf)];
  const labels = [...new Set(everyOne.flatMap((inputs) => [...inputs.keys()]))];
  return labels
    .filter((label) => new Set(everyOne.map((inputs) => inputs.get(label))).size > 1)
    .map((label) => ({ cells: [label, ...own.map((inputs) => inputs.get(label) ?? NO_VALUE)].map(symbols) }));
}

function boundCell({ result }: Reported, label: string): Content {
  const index = result.waveforms.findIndex((waveform) => waveform.label === label);
  const row = result.operatingPoint.rows[index];
  if (!row || row.rangeStdCm === null) return NO_VALUE;
  const gain = index > 0 && row.gainDb !== null ? ` (${formatSigned(row.gainDb, 2)} dB)` : "";
  const text = `${formatSignificant(row.rangeStdCm)} cm${gain}`;
  return row.waveform === result.verdict.winner ? h`<b>${text}</b>` : text;
}

function resultRows(group: Reported[]): Row[] {
  const row = (label: string, cell: (reported: Reported) => Content): Row => ({
    cells: [label, ...group.map(cell)],
  });
  const labels = new Set(group.flatMap(({ result }) => result.waveforms.map(({ label }) => label)));
  return [
    row("Operating echo SNR", ({ result }) => `${formatFixed(result.operatingPoint.echoSnrDb, 1)} dB`),
    row("Operating wave height", ({ result }) => `${swhText(result.operatingPoint.sigmaZM)} m`),
    ...[...labels].map((label) => row(label, (reported) => boundCell(reported, label))),
    row("Warnings", ({ result }) => result.warnings.length || "none"),
  ];
}

export function comparisonPart(all: Reported[], numbering: Numbering): Block[] {
  const tables = Math.ceil(all.length / MOST_COLUMNS);
  const perTable = Math.ceil(all.length / tables);
  const groups = Array.from({ length: tables }, (_, i) => all.slice(i * perTable, (i + 1) * perTable));
  const table = (title: string, caption: string, group: Reported[], rows: Row[]): Block[] => {
    const headings = [h`Scenario`, ...group.map(({ scenario }) => h`${scenarioName(scenario)}`)];
    const columns = headings.map((heading) => ({ heading, words: true }));
    return rows.length > 0 ? [numbering.table({ title, caption, columns, rows })] : [];
  };
  const caption =
    "Each waveform’s range bound, with its gain over the scenario’s first. A winner is in bold.";
  return [
    numbering.heading("Scenarios side by side"),
    ...groups.flatMap((group) => [
      ...table("Each scenario at its own operating point", caption, group, resultRows(group)),
      ...table(
        "The inputs that differ",
        "Waveforms are listed under each scenario.",
        group,
        inputRows(all, group),
      ),
    ]),
  ];
}
