/** Measured range noise by wave height: alone, and beside the bound. */
import { joined, name, say } from "../../../../presentation/message.ts";
import { tabulate, type ColumnOf, type Table } from "../../../../presentation/table.ts";
import { noiseBins, type NoiseBin } from "../../../../scenario/noise-bins.ts";
import type { MeasuredNoise, Retracker } from "../../../../scenario/types.ts";
import {
  formatCount,
  formatFixed,
  formatSigned,
  formatSignificant,
  NO_VALUE,
} from "../../../../text/format.ts";
import type { ResultRow } from "../../compute/types.ts";
import type { Computed } from "../figures/options.ts";

/** A table that was binned already has one record a bin, and so no spread to show. */
function binColumns(bins: NoiseBin[]): (ColumnOf<NoiseBin> | false)[] {
  const hasSpread = bins.some(({ count }) => count > 1);
  return [
    { heading: "SWH", unit: "m", cell: ({ swhM }) => formatFixed(swhM, 2) },
    { heading: "Measured", unit: "cm", cell: ({ medianCm }) => formatSignificant(medianCm) },
    hasSpread && {
      heading: "Quartiles",
      unit: "cm",
      cell: ({ count, lowCm, highCm }) =>
        count > 1 ? `${formatSignificant(lowCm)}–${formatSignificant(highCm)}` : NO_VALUE,
    },
    hasSpread && { heading: "Records", cell: ({ count }) => formatCount(count) },
  ];
}

export const binsTable = (bins: NoiseBin[]): Table => ({
  title: "Measured noise by wave height",
  ...tabulate(bins, binColumns(bins)),
});

/** A bin, with the first waveform's results on its sea. */
export type ComparedBin = NoiseBin & ResultRow;

export function measuredTable(
  { scenario, result }: Computed,
  noise: MeasuredNoise,
  bins: ComparedBin[],
): Table {
  const flown = noise.retracker;
  const predictedCm = (bin: ComparedBin, retracker: Retracker) => bin.retrackerRangeStdCm?.[retracker];
  return {
    title: `Measured range noise: ${noise.label}`,
    caption: joined([
      bins.length < noiseBins(noise).length && `The ${bins.length} fullest bins are listed.`,
      say`The bound and any prediction are for ${name(result.waveforms[0].label)} at the operating level.`,
      noise.credit,
    ]),
    ...tabulate<ComparedBin>(bins, [
      ...binColumns(bins),
      { heading: "Bound", unit: "cm", cell: (bin) => formatSignificant(bin.rangeStdCm) },
      ...(flown ? [flown] : (scenario.retrackers ?? [])).map((id) => ({
        heading: id,
        unit: "cm",
        cell: (bin: ComparedBin) => formatSignificant(predictedCm(bin, id)),
      })),
      !!flown && {
        heading: "Its error",
        unit: "%",
        cell: (bin) => formatSigned(100 * ((predictedCm(bin, flown) ?? NaN) / bin.medianCm - 1), 0),
      },
      {
        heading: "Measured",
        unit: "over the bound",
        cell: ({ medianCm, rangeStdCm }) => formatFixed(rangeStdCm ? medianCm / rangeStdCm : null, 2),
      },
    ]),
  };
}
