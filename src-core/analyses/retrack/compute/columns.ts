/** The result for each echo: in columns, which are cheap to hold and to send, and in rows, as it is written. */
import { sum } from "d3-array";
import { type EchoStatus, STATUS_LIST } from "./status.ts";

/** One item an echo. The numbers are NaN where the status is not "ok". */
export interface EchoColumns {
  line: Float64Array;
  /** A place in STATUS_LIST. */
  status: Uint8Array;
  epochGate: Float64Array;
  swhM: Float64Array;
  /** In the file's own unit. */
  amplitude: Float64Array;
  /** The noise level over the amplitude. */
  noiseShare: Float64Array;
}

/** The numbers are null where the status is not "ok". */
export interface EchoRow {
  /** Counted from 1. */
  echo: number;
  /** The echo's line in the file. */
  line: number;
  status: EchoStatus;
  /** Where mean sea level lies, in gates counted from 0. */
  epochGate: number | null;
  swhM: number | null;
  /** In the file's own unit. */
  amplitude: number | null;
}

export const ROW_FIELDS = ["echo", "line", "status", "epochGate", "swhM", "amplitude"] as const;

export function newColumns(count: number): EchoColumns {
  const [line, epochGate, swhM, amplitude, noiseShare] = [0, 1, 2, 3, 4].map(() =>
    new Float64Array(count).fill(NaN),
  );
  return { line, status: new Uint8Array(count), epochGate, swhM, amplitude, noiseShare };
}

export function joinColumns(pieces: EchoColumns[]): EchoColumns {
  const all = newColumns(sum(pieces, ({ status }) => status.length));
  let start = 0;
  for (const piece of pieces) {
    for (const key of Object.keys(all) as (keyof EchoColumns)[]) all[key].set(piece[key], start);
    start += piece.status.length;
  }
  return all;
}

/** Far finer than any fit, and half as long to write. */
const rounded = (value: number): number | null =>
  Number.isFinite(value) ? Number(value.toPrecision(8)) : null;

/** `before` is how many echoes of the file come before these columns. */
export const echoRow = (columns: EchoColumns, index: number, before = 0): EchoRow => ({
  echo: before + index + 1,
  line: columns.line[index],
  status: STATUS_LIST[columns.status[index]],
  epochGate: rounded(columns.epochGate[index]),
  swhM: rounded(columns.swhM[index]),
  amplitude: rounded(columns.amplitude[index]),
});
