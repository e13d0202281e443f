import type { RunJob } from "../../job.ts";
import type { Instrument, Scenario, Waveform } from "../../../scenario/types.ts";
import { signalOf } from "../../../scenario/setup.ts";
import { cellNs } from "../../../scenario/units.ts";
import { signalFacts } from "../../../waveforms/facts.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import type { WaveformFacts } from "./types.ts";

export interface FactsRequest {
  instrument: Pick<Instrument, "bandwidthMHz">;
  waveforms: Waveform[];
}

export function waveformFacts({ instrument, waveforms }: FactsRequest): WaveformFacts[] {
  const labels = distinctLabels(waveforms);
  return waveforms.map((waveform, index) => {
    const facts = signalFacts(signalOf(instrument, waveform));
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

/** Asks with no more than the facts depend on, so that most edits find them cached. */
export const askForFacts = ({ instrument, waveforms }: Scenario, runJob: RunJob): Promise<WaveformFacts[]> =>
  runJob(waveformFacts, { instrument: { bandwidthMHz: instrument.bandwidthMHz }, waveforms });
