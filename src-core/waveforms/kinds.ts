/** The kinds of waveform. The file, the editor, the report and the sweep all follow from this list. */
import type { Fields, Flat, Values } from "../fields/field.ts";
import { formatCount } from "../text/format.ts";
import { bpsk } from "./kinds/bpsk.ts";
import { chirp } from "./kinds/chirp.ts";
import { gaussian } from "./kinds/gaussian.ts";
import { gmsk } from "./kinds/gmsk.ts";
import { importedChip } from "./kinds/imported-chip.ts";
import { importedSpectrum } from "./kinds/imported-spectrum.ts";
import { lfm } from "./kinds/lfm.ts";
import { msk } from "./kinds/msk.ts";
import { rrc } from "./kinds/rrc.ts";
import type { WaveformKind } from "./types.ts";

const KINDS = { lfm, msk, gaussian, bpsk, chirp, rrc, gmsk, importedChip, importedSpectrum };

export type Kind = keyof typeof KINDS;

export const WAVEFORM_KINDS = KINDS as Record<Kind, WaveformKind<Fields, object>>;

export type WaveformShape = {
  [Own in Kind]: Flat<{ kind: Own } & Values<(typeof KINDS)[Own]["fields"]>>;
}[Kind];
export type Waveform = WaveformShape & { id: string; label?: string };

export type ImportedChip = Extract<WaveformShape, { kind: "importedChip" }>;
export type ImportedSpectrum = Extract<WaveformShape, { kind: "importedSpectrum" }>;

/** "201 points", for a waveform that holds a table. */
export function pointCount(shape: WaveformShape): string | undefined {
  const column = Object.values(shape).find((value) => Array.isArray(value));
  return column && `${formatCount(column.length)} points`;
}
