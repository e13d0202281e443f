/** The paper's two constraints, for each waveform as it is sent. */
import { quantity, say } from "../../../../presentation/message.ts";
import { tabulate, type ColumnOf, type Table } from "../../../../presentation/table.ts";
import { formatFixed, formatPercent, formatShort, formatSignificant } from "../../../../text/format.ts";
import type { WaveformFacts } from "../../compute/types.ts";
import type { Computed } from "../figures/options.ts";

export const OCCUPIED: ColumnOf<WaveformFacts> = {
  heading: "99% bandwidth",
  unit: "MHz",
  cell: (facts) => formatSignificant(facts.occupiedBandwidthMHz, 4),
};

export const PEAK_FACTOR: ColumnOf<WaveformFacts> = {
  heading: "Peak factor",
  unit: "dB",
  cell: (facts) => formatFixed(facts.peakFactorDb, 2),
};

/** `kinds` describes each waveform, where the editor is not at hand to do so. */
export const waveformsTable = ({ scenario, result }: Computed, kinds?: string[]): Table => ({
  title: "The waveforms as sent",
  caption: say`The occupied bandwidth holds 99% of the power; the allotted band is
    ${quantity(formatShort(scenario.instrument.bandwidthMHz, 6), "MHz")} wide.`,
  ...tabulate(
    result.waveforms,
    [
      { heading: "Waveform", words: true, cell: ({ label }) => label },
      !!kinds && { heading: "Kind", words: true, cell: (_, i) => kinds[i] },
      OCCUPIED,
      { heading: "Power outside the band", cell: (facts) => formatPercent(facts.outOfBandShare, 2) },
      PEAK_FACTOR,
      { heading: "Chip", unit: "ns", optional: true, cell: (facts) => formatSignificant(facts.chipLengthNs) },
    ],
    (_, waveformIndex) => ({ waveformIndex }),
  ),
});
