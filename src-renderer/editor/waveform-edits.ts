import type {
  ImportedChip,
  ImportedSpectrum,
  Waveform,
  WaveformShape,
} from "../../src-core/scenario/types.ts";
import { unused } from "../state/scenario-list.ts";

export type ImportedShape = ImportedChip | ImportedSpectrum;
export type BuiltInKind = Exclude<WaveformShape, ImportedShape>["kind"];

/** Each kind as it starts, in the order of the menu. */
export const STARTING_SHAPES: { [Kind in BuiltInKind]: WaveformShape & { kind: Kind } } = {
  lfm: { kind: "lfm" },
  msk: { kind: "msk" },
  chirp: { kind: "chirp", timeBandwidth: 1000 },
  gmsk: { kind: "gmsk", bt: 0.3 },
  rrc: { kind: "rrc", rollOff: 0.35 },
  bpsk: { kind: "bpsk" },
  gaussian: { kind: "gaussian" },
};

export const BUILT_IN_KINDS = Object.keys(STARTING_SHAPES) as BuiltInKind[];

export const isImported = (shape: WaveformShape): shape is ImportedShape => "scaling" in shape;

const freeId = (kind: string, others: Waveform[]): string =>
  unused(
    kind,
    "-",
    others.map(({ id }) => id),
  );

export function addWaveform(waveforms: Waveform[], shape: WaveformShape, label?: string): void {
  waveforms.push({ id: freeId(shape.kind, waveforms), label: label || undefined, ...shape });
}

/** An id that only named the old kind follows the new one, or exports would call an MSK "lfm". */
export function changeKind(waveforms: Waveform[], index: number, kind: BuiltInKind): void {
  const { id, label, kind: oldKind } = waveforms[index];
  const namedKind = id.replace(/-\d+$/, "") === oldKind;
  const others = waveforms.toSpliced(index, 1);
  waveforms[index] = { id: namedKind ? freeId(kind, others) : id, label, ...STARTING_SHAPES[kind] };
}
