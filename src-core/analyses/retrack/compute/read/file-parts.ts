/** Reads a file of any size in parts that end with a line, without decoding it. */
import { InputError } from "../../../../text/input-error.ts";
import { detectEncoding, type TextEncoding } from "../../../../text/decode.ts";
import type { InputFile } from "../../../input-file.ts";

export interface FilePart {
  bytes: Uint8Array;
  /** Where it starts in the file. */
  offset: number;
  encoding: TextEncoding;
  isLast: boolean;
}

/** About 400 echoes: long beside the cost of a job, short beside the wait for Cancel. */
const PART_BYTES = 256 * 1024;
export const LONGEST_PART_BYTES = 16 * PART_BYTES;

const [LF, CR] = [0x0a, 0x0d];

/** The length up to the last line end, or 0. A final CR does not count, since its LF may follow. */
function wholeLines(bytes: Uint8Array, encoding: TextEncoding): number {
  const size = encoding.startsWith("utf-16") ? 2 : 1;
  const [low, high] = encoding === "utf-16be" ? [1, 0] : [0, 1];
  const unitAt = (at: number): number => (size === 1 ? bytes[at] : bytes[at + low] + 256 * bytes[at + high]);
  let next = CR;
  for (let at = bytes.length - size; at >= 0; at -= size) {
    const unit = unitAt(at);
    if (unit === LF || (unit === CR && next !== CR)) return at + size;
    next = unit;
  }
  return 0;
}

/** A pipe hands over a little at a time. */
async function readOn(file: InputFile, rest: Uint8Array): Promise<{ bytes: Uint8Array; ended: boolean }> {
  const bytes = new Uint8Array(rest.length + PART_BYTES);
  bytes.set(rest);
  for (let length = rest.length; length < bytes.length;) {
    const bytesRead = await file.read(bytes.subarray(length), null);
    if (bytesRead === 0) return { bytes: bytes.subarray(0, length), ended: true };
    length += bytesRead;
  }
  return { bytes, ended: false };
}

/** Gives at least one part, even of an empty file. */
export async function* partsOf(file: InputFile): AsyncGenerator<FilePart, void, void> {
  let rest: Uint8Array = new Uint8Array(0);
  let encoding: TextEncoding | undefined;
  for (let offset = 0; ;) {
    const { bytes, ended } = await readOn(file, rest);
    encoding ??= detectEncoding(bytes);
    if (ended) return yield { bytes, offset, encoding, isLast: true };
    const length = wholeLines(bytes, encoding);
    rest = bytes.subarray(length);
    if (length > 0) yield { bytes: bytes.subarray(0, length), offset, encoding, isLast: false };
    offset += length;
    if (rest.length + PART_BYTES > LONGEST_PART_BYTES) {
      throw new InputError(
        "A line is megabytes long. Save the table with one echo on each line, or as .npy.",
      );
    }
  }
}
