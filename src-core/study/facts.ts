import type { Scenario } from "../project/types.ts";
import { signalOf } from "../scenario/setup.ts";
import { cellNs } from "../scenario/units.ts";
import { signalFacts } from "../waveforms/facts.ts";
import { distinctLabels } from "./labels.ts";
import type { WaveformFacts } from "./types.ts";

export function waveformFacts({
  instrument,
  waveforms,
}: Pick<Scenario, "instrument" | "waveforms">): WaveformFacts[] {
  const labels = distinctLabels(waveforms);
  return waveforms.map((waveform, index) => {
    const facts = signalFacts({ ...signalOf(instrument, waveform), receiverBand: null });
    return {
      id: waveform.id,
      label: labels[index],
      occupiedBandwidthMHz: facts.occupiedBand * instrument.bandwidthMHz,
      outOfBandShare: facts.outOfBandShare,
      peakFactorDb: facts.peakFactorDb,
      chipLengthNs: facts.chipLength === null ? null : facts.chipLength * cellNs(instrument),
    };
  });
}
