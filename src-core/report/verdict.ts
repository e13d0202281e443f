/** The verdict of a scenario, and its table of waveforms at the operating point. */
import { SWH_PER_SIGMA_Z } from "../constants.ts";
import type { Computed } from "../analyses/compare/present/figures/options.ts";
import { echoSnrOverQ0Db } from "../scenario/units.ts";
import type { OperatingResult, ScenarioResult } from "../analyses/compare/compute/types.ts";
import { formatFixed, formatShort, formatSigned, formatSignificant } from "../text/format.ts";
import { TOPIC_TITLES } from "../analyses/compare/present/topic-titles.ts";
import { paragraph } from "./blocks.ts";
import { proseNaming, type Content } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import { waveformName, type Table } from "./table.ts";

/** A sentence about a scenario's waveforms. */
export const sentence = (text: string, { waveforms }: ScenarioResult): Content =>
  proseNaming(
    text,
    waveforms.map(({ label }) => label),
  );

export const findingBlocks = (result: ScenarioResult): Block[] =>
  result.verdict.findings.map(({ topic, text }) =>
    paragraph("finding", sentence(text, result), TOPIC_TITLES[topic]),
  );

export const swhText = (sigmaZM: number): string => formatShort(SWH_PER_SIGMA_Z * sigmaZM, 4);

export const levelText = ({ echoSnrDb, q0Db }: OperatingResult): string =>
  `${formatFixed(echoSnrDb, 1)} dB (q0 = ${formatShort(q0Db, 4)} dB)`;

type Measure = [heading: string, unit: string, text: (row: OperatingResult["rows"][number]) => string];

function measuresOf({ scenario }: Computed): Measure[] {
  const { waveforms, unknowns = [], retrackers = [], requiredRangeStdCm } = scenario;
  const neededSnr = (q0Db: number | null = null): string =>
    formatFixed(q0Db === null ? null : q0Db + echoSnrOverQ0Db(scenario), 1);
  const measures: (Measure | false)[] = [
    ["Range", "cm", (row) => formatSignificant(row.rangeStdCm)],
    ["Delay", "ns", (row) => formatSignificant(row.delayStdNs)],
    waveforms.length > 1 && ["Gain", "dB", (row) => formatSigned(row.gainDb, 2)],
    unknowns.includes("swh") && ["SWH", "cm", (row) => formatSignificant(row.swhStdCm)],
    unknowns.includes("sigma0") && ["σ0", "dB", (row) => formatSignificant(row.sigma0StdDb)],
    ...retrackers.map((name): Measure => [
      name,
      "cm",
      (row) => formatSignificant(row.retrackerRangeStdCm?.[name]),
    ]),
    requiredRangeStdCm !== undefined && ["Needs", "dB", (row) => neededSnr(row.requiredQ0Db)],
  ];
  return measures.filter((measure) => measure !== false);
}

/** With more, there is no room for bandwidth and peak factor, which the inputs give as well. */
const MOST_MEASURES_BESIDE_CONSTRAINTS = 5;

export function operatingTable(computed: Computed): Table {
  const { scenario, result } = computed;
  const { operatingPoint, waveforms, verdict } = result;
  const { sigmaZM } = operatingPoint;
  const measures = measuresOf(computed);
  const constraints = measures.length <= MOST_MEASURES_BESIDE_CONSTRAINTS;
  const sea =
    sigmaZM === 0 ? "calm sea" : `wave height ${swhText(sigmaZM)} m (σz = ${formatShort(sigmaZM, 4)} m)`;
  const sentences = [
    `Echo SNR ${levelText(operatingPoint)}, ${sea}. Errors are rms.`,
    waveforms.length > 1 && "Gain is how much more signal the first waveform needs to do as well.",
    scenario.retrackers?.length && "Each retracker’s column is its predicted range noise.",
    scenario.requiredRangeStdCm &&
      `“Needs” is the echo SNR that gives ${formatShort(scenario.requiredRangeStdCm, 4)} cm.`,
  ];
  return {
    title: "Bounds at the operating point",
    caption: sentences.filter(Boolean).join(" "),
    columns: [
      { heading: "Waveform", words: true },
      ...measures.map(([heading, unit]) => ({ heading, unit })),
      ...(constraints
        ? [
            { heading: "Occupied", unit: "MHz" },
            { heading: "Peak factor", unit: "dB" },
          ]
        : []),
    ],
    rows: operatingPoint.rows.map((row, i) => ({
      cells: [
        waveformName(waveforms[i].label, i),
        ...measures.map(([, , text]) => text(row)),
        ...(constraints
          ? [
              formatSignificant(waveforms[i].occupiedBandwidthMHz, 4),
              formatFixed(waveforms[i].peakFactorDb, 2),
            ]
          : []),
      ],
      strong: row.waveform === verdict.winner,
    })),
  };
}
