import type { Waveform } from "../scenario/types.ts";
import { waveformLabel } from "./names.ts";

/** A verdict that sets "GMSK" against "GMSK" says nothing, so a label that is shared gets the id as well. */
export function distinctLabels(waveforms: Waveform[]): string[] {
  const labels = waveforms.map((waveform) => waveformLabel(waveform).trim());
  return labels.map((label, index) =>
    labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${label} (${waveforms[index].id})`,
  );
}
