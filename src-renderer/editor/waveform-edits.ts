import { listedFirst } from "../../src-core/fields/records.ts";
import {
  WAVEFORM_KINDS,
  type Kind,
  type Waveform,
  type WaveformShape,
} from "../../src-core/waveforms/kinds.ts";
import { unused } from "../state/scenario-list.ts";

/** The kinds that need no table, in the order of the menu. */
export const BUILT_IN_KINDS = listedFirst(
  (Object.keys(WAVEFORM_KINDS) as Kind[]).filter((kind) => WAVEFORM_KINDS[kind].start),
  (kind) => kind,
  ["lfm", "msk", "chirp", "gmsk", "rrc", "bpsk"],
);

export const startingShape = (kind: Kind) => ({ kind, ...WAVEFORM_KINDS[kind].start }) as WaveformShape;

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
export function changeKind(waveforms: Waveform[], index: number, kind: Kind): void {
  const { id, label, kind: oldKind } = waveforms[index];
  const namedKind = id.replace(/-\d+$/, "") === oldKind;
  const others = waveforms.toSpliced(index, 1);
  waveforms[index] = { id: namedKind ? freeId(kind, others) : id, label, ...startingShape(kind) };
}
