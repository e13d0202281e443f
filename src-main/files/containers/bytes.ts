/** A file that can be read at any place, and the ways in which one can be unfit to read. */
import { readSync } from "node:fs";
import { formatCount } from "../../../src-core/text/format.ts";
import { InputError } from "../../../src-core/text/input-error.ts";

export interface OpenFile {
  descriptor: number;
  size: number;
}

export const MB = 2 ** 20;

/** Each is well above real files: a Level-1b pass has some hundreds of MB. */
export const MOST_MB = { arrays: 4096, unpacked: 1024, workbook: 20, unpackedWorkbook: 100 };

export function refuseLarger(bytes: number, mostMB: number, subject: string): void {
  if (bytes > mostMB * MB)
    throw new InputError(`${subject} more than the ${formatCount(mostMB)} MB that can be read.`);
}

export function cutOff(format: string, { size }: OpenFile, wholeSize?: number): InputError {
  const share = wholeSize
    ? `it has ${formatCount(size)} of its ${formatCount(wholeSize)} bytes`
    : "it ends in its header";
  return new InputError(`This ${format} file is cut off: ${share}. Download or copy it again.`);
}

export const damaged = (format: string): InputError =>
  new InputError(`This ${format} file is damaged or cut off. Download or copy it again.`);

/** Fewer than `length` at the end of the file. */
export function bytesAt({ descriptor, size }: OpenFile, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(Math.max(0, Math.min(length, size - position)));
  return bytes.subarray(0, bytes.length && readSync(descriptor, bytes, 0, bytes.length, position));
}
