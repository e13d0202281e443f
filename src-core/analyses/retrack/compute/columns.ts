/** The result for each echo: in columns, which are cheap to hold and to send, and in rows, as it is written. */
import { sum } from "d3-array";
import { type EchoStatus, STATUS_LIST } from "./status.ts";

export const TRACK_FIELDS = ["time", "latitude", "longitude"] as const;

/** When and where each echo was received, as far as the file says. */
export type Track<Values = Float64Array> = Partial<Record<(typeof TRACK_FIELDS)[number], Values>>;

/** One item an echo. The fit's numbers are NaN where the status is not "ok". */
export interface EchoColumns extends Track {
  line: Float64Array;
  /** A place in STATUS_LIST. */
  status: Uint8Array;
  epochGate: Float64Array;
  swhM: Float64Array;
  /** In the file's own unit. */
  amplitude: Float64Array;
  /** The noise level over the amplitude. */
  noiseShare: Float64Array;
  /** Only `ls4` fits it. */
  mispointingDeg2?: Float64Array;
}

/** The fit's numbers are null where the status is not "ok". */
export interface EchoRow extends Track<number | null> {
  /** Counted from 1. */
  echo: number;
  /** The echo's line in a table, its column where each has one, or its record in an array. */
  line: number;
  status: EchoStatus;
  /** Where mean sea level lies, in gates counted from 0. */
  epochGate: number | null;
  swhM: number | null;
  /** In the file's own unit. */
  amplitude: number | null;
  /** ξ², which noise can make negative. */
  mispointingDeg2?: number | null;
}

const FURTHER_FIELDS = ["mispointingDeg2", ...TRACK_FIELDS] as const;

/** The same for every part of a file. */
export const rowFieldsOf = (columns: EchoColumns): (keyof EchoRow)[] => [
  ...(["echo", "line", "status", "epochGate", "swhM", "amplitude"] as const),
  ...FURTHER_FIELDS.filter((field) => columns[field]),
];

export const mapTrack = <From, To>(track: Track<From>, change: (values: From) => To): Track<To> =>
  Object.fromEntries(
    TRACK_FIELDS.flatMap((field) => (track[field] === undefined ? [] : [[field, change(track[field])]])),
  );

export function joinColumns(pieces: EchoColumns[]): EchoColumns {
  const count = sum(pieces, ({ status }) => status.length);
  const all = { ...pieces[0] };
  for (const key of Object.keys(all) as (keyof EchoColumns)[]) {
    const column =
      key === "status" ? (all[key] = new Uint8Array(count)) : (all[key] = new Float64Array(count));
    let start = 0;
    for (const piece of pieces) {
      column.set(piece[key] ?? [], start);
      start += piece.status.length;
    }
  }
  return all;
}

/** Far finer than any fit, and half as long to write. */
const rounded = (value: number, digits = 8): number | null =>
  Number.isFinite(value) ? Number(value.toPrecision(digits)) : null;

/** `before` is how many echoes of the file come before these columns. */
export function echoRow(columns: EchoColumns, index: number, before = 0): EchoRow {
  const row: EchoRow = {
    echo: before + index + 1,
    line: columns.line[index],
    status: STATUS_LIST[columns.status[index]],
    epochGate: rounded(columns.epochGate[index]),
    swhM: rounded(columns.swhM[index]),
    amplitude: rounded(columns.amplitude[index]),
  };
  for (const field of FURTHER_FIELDS) {
    const values = columns[field];
    if (values) row[field] = rounded(values[index], field === "mispointingDeg2" ? 8 : 15);
  }
  return row;
}
