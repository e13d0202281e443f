import { WAVEFORM_KINDS, type Waveform } from "./kinds.ts";

/** The user's label; without one, the kind's name where the id says no more than that, or else the id. */
export function waveformLabel({ id, kind, label }: Waveform): string {
  if (label?.trim()) return label;
  return id.toLowerCase() === kind.toLowerCase() ? WAVEFORM_KINDS[kind].name : id;
}

/** A verdict that sets "GMSK" against "GMSK" says nothing, so a label that is shared gets the id as well. */
export function distinctLabels(waveforms: Waveform[]): string[] {
  const labels = waveforms.map((waveform) => waveformLabel(waveform).trim());
  return labels.map((label, index) =>
    labels.indexOf(label) === labels.lastIndexOf(label) ? label : `${label} (${waveforms[index].id})`,
  );
}
