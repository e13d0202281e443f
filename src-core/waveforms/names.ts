import type { Waveform, WaveformShape } from "../scenario/types.ts";

export const WAVEFORM_KINDS: Record<WaveformShape["kind"], { name: string; description: string }> = {
  lfm: { name: "LFM", description: "Ideal linear FM: a flat spectrum exactly as wide as the band." },
  msk: {
    name: "MSK",
    description: "Minimum-shift keying: half-sine chips with 99% of the power in the band.",
  },
  chirp: { name: "Chirp", description: "A real linear chirp of finite length, with its spectral skirts." },
  gmsk: { name: "GMSK", description: "MSK smoothed by a Gaussian filter, for lower spectral sidelobes." },
  rrc: { name: "RRC", description: "Root-raised-cosine chips: no skirts, but an envelope that varies." },
  bpsk: { name: "BPSK", description: "Rectangular chips, which must be long to keep 99% in the band." },
  gaussian: { name: "Gaussian", description: "A nonlinear chirp with a Gaussian spectrum and no sidelobes." },
  importedChip: { name: "Imported chip", description: "Your own chip, from a table of samples in time." },
  importedSpectrum: { name: "Imported spectrum", description: "Your own waveform, from its power spectrum." },
};

/** The user's label; without one, the kind's name where the id says no more than that, or else the id. */
export function waveformLabel({ id, kind, label }: Waveform): string {
  if (label?.trim()) return label;
  return id.toLowerCase() === kind.toLowerCase() ? WAVEFORM_KINDS[kind].name : id;
}
