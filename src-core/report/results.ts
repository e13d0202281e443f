/** A scenario's results beyond the operating point. */
import { typicalSeas } from "../analyses/compare/present/figures/seas.ts";
import type { Figure } from "../presentation/figure/types.ts";
import { noiseBins } from "../scenario/noise-bins.ts";
import type { BreakEven } from "../analyses/compare/compute/types.ts";
import {
  formatCount,
  formatFixed,
  formatShort,
  formatSigned,
  formatSignificant,
  NO_VALUE,
} from "../text/format.ts";
import { breakEvenSides } from "../analyses/compare/compute/verdict/phrases.ts";
import { paragraph, subheading } from "./blocks.ts";
import type { Reported } from "./compute.ts";
import { hasLevels, jointFigures, levelFigures, mapFigure, seaFigure } from "./figures.ts";
import { h } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import { waveformName, type Table } from "./table.ts";
import { levelText, swhText } from "./verdict.ts";

/** About a page. */
const MOST_BREAK_EVENS = 40;

function seasTable({ result, bySea }: Reported): Table {
  const gains = result.waveforms.length > 1 ? ", and under it the gain in dB" : "";
  return {
    title: "Range bound on each sea",
    caption: `The bound in cm${gains}, by wave height, at an echo SNR of ${levelText(result.operatingPoint)}.`,
    columns: [
      { heading: "Waveform", words: true },
      ...bySea.map(([{ sigmaZM }]) => ({ heading: sigmaZM === 0 ? "Calm" : `${swhText(sigmaZM)} m` })),
    ],
    rows: result.waveforms.map(({ label }, i) => ({
      tall: i > 0,
      cells: [
        waveformName(label, i),
        ...bySea.map(
          (rows) =>
            h`${formatSignificant(rows[i].rangeStdCm)}${i > 0 && h` <small>${formatSigned(rows[i].gainDb, 2)}</small>`}`,
        ),
      ],
    })),
  };
}

/** All of them, or else those of fewer seas, spread evenly. */
function shownBreakEvens(reported: Reported): BreakEven[] {
  for (let count = MOST_BREAK_EVENS; ; count--) {
    const shown = typicalSeas(reported, count).flatMap((sea) =>
      reported.result.breakEvens.filter(({ sigmaZM }) => sigmaZM === sea),
    );
    if (shown.length <= MOST_BREAK_EVENS || count === 1) return shown;
  }
}

function breakEvenBlocks(reported: Reported, numbering: Numbering): Block[] {
  const { breakEvens, waveforms } = reported.result;
  if (waveforms.length === 1 || !hasLevels(reported)) return [];
  if (breakEvens.length === 0) {
    return [
      paragraph(
        "plain",
        h`<b>Break-even points.</b> There are none: on no sea does the lead change within the signal levels studied.`,
      ),
    ];
  }
  const shown = shownBreakEvens(reported);
  const share =
    shown.length < breakEvens.length
      ? ` These are ${shown.length} of ${formatCount(breakEvens.length)}; the exported results have all.`
      : "";
  const table: Table = {
    title: "Break-even points",
    caption: `The signal levels at which the lowest bound passes to another waveform. One marked “tied” never leads by more than a tie.${share}`,
    columns: [
      { heading: "Wave height", unit: "m" },
      { heading: "σz", unit: "m" },
      { heading: "Echo SNR", unit: "dB" },
      { heading: "q0", unit: "dB" },
      { heading: "Best below", words: true },
      { heading: "Best above", words: true },
    ],
    rows: shown.map((point) => ({
      cells: [
        swhText(point.sigmaZM),
        formatShort(point.sigmaZM, 4),
        formatFixed(point.echoSnrDb, 1),
        formatFixed(point.q0Db, 1),
        ...breakEvenSides(point, waveforms),
      ],
    })),
  };
  return [numbering.table(table)];
}

function measuredTable(reported: Reported): Table | null {
  const { measuredNoise, retrackers = [] } = reported.scenario;
  if (!measuredNoise) return null;
  const { measured } = reported;
  const spread = measured.some(({ bin }) => bin.count > 1);
  const share =
    measured.length < noiseBins(measuredNoise).length
      ? `The ${measured.length} fullest bins are listed. `
      : "";
  const label = reported.result.waveforms[0].label;
  return {
    title: `Measured range noise: ${measuredNoise.label}`,
    caption: `${share}The bound and any prediction are for ${label} at the operating level. ${measuredNoise.credit ?? ""}`,
    columns: [
      { heading: "Wave height", unit: "m" },
      { heading: "Measured", unit: "cm" },
      ...(spread ? [{ heading: "Quartiles", unit: "cm" }, { heading: "Records" }] : []),
      { heading: "Bound", unit: "cm" },
      ...retrackers.map((heading) => ({ heading, unit: "cm" })),
      { heading: "Measured", unit: "over the bound" },
    ],
    rows: measured.map(({ bin: { swhM, medianCm, lowCm, highCm, count }, row }) => ({
      cells: [
        formatFixed(swhM, 2),
        formatFixed(medianCm, 2),
        ...(spread ? [`${formatFixed(lowCm, 2)} to ${formatFixed(highCm, 2)}`, formatCount(count)] : []),
        ...[row.rangeStdCm, ...retrackers.map((name) => row.retrackerRangeStdCm?.[name])].map((cm) =>
          formatFixed(cm, 2),
        ),
        row.rangeStdCm ? formatFixed(medianCm / row.rangeStdCm, 2) : NO_VALUE,
      ],
    })),
  };
}

/** `shown` is the id of a figure that page one already has. */
export function resultsPart(reported: Reported, numbering: Numbering, shown?: string): Block[] {
  const figures = (...list: Figure[]): Block[] =>
    list.filter(({ id }) => id !== shown).map((figure) => numbering.figure(figure));
  const measured = measuredTable(reported);
  return [
    subheading("Accuracy across seas and signal levels"),
    ...(reported.bySea.length > 1 ? [numbering.table(seasTable(reported))] : []),
    ...(measured ? [numbering.table(measured)] : []),
    ...figures(seaFigure(reported), ...levelFigures(reported), mapFigure(reported)),
    ...breakEvenBlocks(reported, numbering),
    ...figures(...jointFigures(reported)),
  ];
}
