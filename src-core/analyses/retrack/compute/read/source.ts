/** A file of echoes, whatever its kind, as parts that an engine can fit. */
import type { TextEncoding } from "../../../../text/decode.ts";
import type { Layout } from "../../../../text/tables/layout.ts";
import type { Track } from "../columns.ts";

/** A run of echoes in numbers. */
export interface Echoes {
  /** One echo after another, each with the scenario's samples. */
  values: Float64Array;
  line: Float64Array;
  /** A place in STATUS_LIST: "ok", unless the echo cannot or must not be fitted. */
  status: Uint8Array;
  track: Track;
  /** What the next part's lines count from. */
  lineCount: number;
}

export interface EchoLayout extends Layout {
  /** The column of each gate, from 0. */
  gateColumns: number[];
  track: Track<number>;
}

/** Whole lines of a table, which the engine reads itself. */
export interface EchoLines {
  bytes: Uint8Array;
  encoding: TextEncoding;
  /** Its `firstLine` counts within this part. */
  layout: EchoLayout;
  isLast: boolean;
}

/** In bytes of a text, or else in echoes. */
export interface Span {
  offset: number;
  length: number;
}

type SourcePart = Span & { echoes: Echoes | EchoLines };

/** What a file says of itself. */
export interface SourceFacts {
  /** How it was read, where that was not plain. */
  notes: string[];
  isInDb: boolean;
  /** The name of echoes that are, by the file's own account, not pulse-limited. */
  delayDoppler?: string;
  /** What its flags call the surface under the echoes that are not from the ocean. */
  surfaces?: string[];
}

export interface EchoSource extends SourceFacts {
  /** As a span counts it; 0 where it is not known. */
  size: number;
  /** Gives at least one part, and only once. */
  parts(): AsyncIterable<SourcePart> | Iterable<SourcePart>;
  partAt(span: Span): Promise<Echoes | EchoLines>;
}

/** About as long to fit as a part of text. */
const ECHOES_A_PART = 400;

export const numbered = (count: number, first = 1): Float64Array =>
  Float64Array.from({ length: count }, (_, i) => first + i);

function* spansOf(count: number): Generator<Span> {
  for (let offset = 0; offset < count; offset += ECHOES_A_PART) {
    yield { offset, length: Math.min(ECHOES_A_PART, count - offset) };
  }
}

/** For a file that has numbers, and gives any run of them at once. */
export const sourceOfNumbers = (
  facts: SourceFacts,
  count: number,
  read: (span: Span) => Echoes,
): EchoSource => ({
  ...facts,
  size: count,
  *parts() {
    for (const span of spansOf(count)) yield { ...span, echoes: read(span) };
  },
  partAt: ({ offset, length }) =>
    Promise.resolve(read({ offset, length: Math.max(0, Math.min(length, count - offset)) })),
});
