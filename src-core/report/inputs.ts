/** A scenario's inputs, and what follows from them. */
import { max, sum } from "d3-array";
import { inputGroups, waveformText, type Input } from "../scenario/inputs.ts";
import type { Scenario, Waveform } from "../scenario/types.ts";
import { linkBudgetOf } from "../scenario/link-budget.ts";
import { echoSnrOverQ0Db } from "../scenario/units.ts";
import { formatFixed, formatGiven, formatPercent, formatSigned, formatSignificant } from "../text/format.ts";
import { fixed, heightOf, subheading, widthOf } from "./blocks.ts";
import type { Reported } from "./compute.ts";
import { h, symbols, type Content } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import { waveformName, type Table } from "./table.ts";

const waveformsTable = ({ scenario, result }: Reported): Table => ({
  title: "The waveforms as sent",
  caption: `The occupied bandwidth holds 99% of the power; the allotted band is ${formatGiven(scenario.instrument.bandwidthMHz, "MHz")} wide.`,
  columns: [
    { heading: "Waveform", words: true },
    { heading: "Kind", words: true },
    { heading: "Occupied", unit: "MHz" },
    { heading: "Out of band", unit: "of the power" },
    { heading: "Peak factor", unit: "dB" },
    { heading: "Chip", unit: "ns" },
  ],
  rows: result.waveforms.map((facts, i) => ({
    cells: [
      waveformName(facts.label, i),
      waveformText(scenario, i),
      formatSignificant(facts.occupiedBandwidthMHz, 4),
      formatPercent(facts.outOfBandShare, 2),
      formatFixed(facts.peakFactorDb, 2),
      formatSignificant(facts.chipLengthNs),
    ],
  })),
});

function linkBudgetTable(scenario: Scenario): Table | null {
  const budget = linkBudgetOf(scenario);
  if (!budget) return null;
  const offsetDb = echoSnrOverQ0Db(scenario);
  const row = (words: Content[], db: number, strong = false) => ({
    cells: [...words, formatSigned(db, 2)],
    strong,
  });
  return {
    title: "Link budget",
    caption: "The lines add up to the signal level of the operating point.",
    columns: [...["Item", "Factor", "From"].map((heading) => ({ heading, words: true })), { heading: "dB" }],
    rows: [
      ...budget.lines.map(({ label, term, input, db }) => row([label, term, input], db)),
      row([symbols("Signal level q0"), "", ""], budget.q0Db, true),
      row(
        [
          "The sea inside one range cell",
          symbols("σ0·πhc/(2Wη)"),
          symbols(`σ0 = ${formatGiven(scenario.sea.sigma0Db ?? 0, "dB")}`),
        ],
        offsetDb,
      ),
      row(["Echo SNR", "", ""], budget.q0Db + offsetDb, true),
    ],
  };
}

/** The widest of the three columns, which alone has values that wrap. */
const WIDE_COLUMN_PX = 259;

function inputsBlock(scenario: Scenario): Block {
  const groups = inputGroups(scenario);
  const columns = groups.map(([title, inputs]) => {
    const items = inputs.map(
      ([label, value]) => h`<div><dt>${symbols(label)}</dt> <dd>${symbols(value)}</dd></div>`,
    );
    return h`<div><h4>${title}</h4><dl>${items}</dl></div>`;
  });
  const rowPx = ([label, value]: Input): number =>
    heightOf(value, 11, WIDE_COLUMN_PX - 10 - widthOf(label, 11)) + 5;
  return fixed(
    h`<div class="inputs">${columns}</div>`,
    19 + (max(groups, ([, inputs]) => sum(inputs, rowPx)) ?? 0),
  );
}

export function inputsPart(reported: Reported, numbering: Numbering): Block[] {
  const tables = [waveformsTable(reported), linkBudgetTable(reported.scenario)];
  return [
    subheading("Inputs"),
    inputsBlock(reported.scenario),
    ...tables.flatMap((table) => (table ? numbering.table(table) : [])),
  ];
}
