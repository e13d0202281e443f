import { joined } from "../../../../presentation/message.ts";
import { tabulate, type Table } from "../../../../presentation/table.ts";
import { formatFixed, formatSignificant } from "../../../../text/format.ts";
import type { CompressedPulses } from "../../compute/detail-types.ts";
import { receiverPhrase } from "../figures/compressed-pulse.ts";
import type { Computed } from "../figures/options.ts";

const level = (db: number | null): string => (db === null ? "none" : formatFixed(db, 1));

/** Without it, "none" would pass for a waveform that has no sidelobes. */
export const codeCaveat = ({ result }: Computed): string | false =>
  result.waveforms.some(({ chipLengthNs }) => chipLengthNs !== null) &&
  "Chips count with an ideal code. A real one of N chips adds sidelobes, each near 1/N in power unless it is designed for less.";

export const compressedPulseTable = (current: Computed, { waveforms }: CompressedPulses): Table => ({
  title: "The compressed pulses",
  caption: joined([
    `Taken ${receiverPhrase(current.scenario.instrument)}. The main lobe ends at the first minimum.`,
    codeCaveat(current),
  ]),
  ...tabulate(
    waveforms,
    [
      { heading: "Waveform", words: true, cell: (_, i) => current.result.waveforms[i].label },
      { heading: "3 dB width", unit: "ns", cell: ({ widthNs }) => formatSignificant(widthNs) },
      { heading: "In range", unit: "cm", optional: true, cell: ({ widthCm }) => formatSignificant(widthCm) },
      { heading: "Peak sidelobe", unit: "dB", cell: ({ peakSidelobeDb }) => level(peakSidelobeDb) },
      {
        heading: "Integrated sidelobes",
        unit: "dB",
        cell: ({ integratedSidelobeDb }) => level(integratedSidelobeDb),
      },
      waveforms.some(({ receiverLossDb }) => receiverLossDb >= 0.005) && {
        heading: "SNR loss",
        unit: "dB",
        cell: ({ receiverLossDb }) => formatFixed(receiverLossDb, 2),
      },
    ],
    (_, waveformIndex) => ({ waveformIndex }),
  ),
});
