/** Opens a file as whatever it is. Each reader is loaded only for a file that needs it. */
import { read } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { promisify } from "node:util";
import type { InputFile } from "../../../src-core/analyses/input-file.ts";
import { InputError } from "../../../src-core/text/input-error.ts";
import { bytesAt, MB, MOST_MB, type OpenFile, refuseLarger } from "./bytes.ts";
import { HEAD_BYTES, kindOf, MATLAB_HEADER_BYTES } from "./kind.ts";

type Work<Result> = (file: InputFile) => Promise<Result>;
type CheckText = ((bytes: number) => void) | undefined;

const readAt = promisify(read);

function plain({ descriptor, size }: OpenFile): InputFile {
  let next = 0;
  return {
    size,
    async read(into, position) {
      const { bytesRead } = await readAt(descriptor, into, 0, into.length, position ?? next);
      if (position === null) next += bytesRead;
      return bytesRead;
    },
  };
}

/** A pipe cannot go back, so what was read to tell its kind is handed out first. */
async function piped(handle: FileHandle): Promise<{ head: Buffer; file: InputFile }> {
  const readOn = async (into: Uint8Array): Promise<number> =>
    (await handle.read(into, 0, into.length, null)).bytesRead;
  const start = Buffer.alloc(HEAD_BYTES);
  let length = 0;
  for (let count = 1; count > 0 && length < HEAD_BYTES; length += count)
    count = await readOn(start.subarray(length));
  const head = start.subarray(0, length);
  let given = 0;
  async function read(into: Uint8Array): Promise<number> {
    if (given === length) return readOn(into);
    const count = head.copy(into, 0, given);
    given += count;
    return count;
  }
  return { head, file: { size: 0, read } };
}

async function* chunksOf(file: InputFile): AsyncGenerator<Buffer> {
  for (;;) {
    const chunk = Buffer.allocUnsafe(MB / 4);
    const count = await file.read(chunk, null);
    if (count === 0) return;
    yield chunk.subarray(0, count);
  }
}

async function withUnpacked<Result>(
  file: OpenFile,
  work: Work<Result>,
  checkText: CheckText,
): Promise<Result> {
  const kind = kindOf(bytesAt(file, 0, HEAD_BYTES));
  const bytes = plain(file);
  if (kind === "text") {
    checkText?.(file.size);
    return work(bytes);
  }
  if (kind === "gzip") throw new InputError("The file was compressed twice. Unpack it first.");
  if (kind === "zip") return work({ ...bytes, sheets: await (await import("./xlsx.ts")).openWorkbook(file) });
  refuseLarger(file.size, MOST_MB.arrays, "The file has");
  if (kind === "npy") return work({ ...bytes, arrays: (await import("./npy.ts")).openNpy(file) });
  if (kind === "netcdf3") return work({ ...bytes, arrays: (await import("./netcdf3.ts")).openNetcdf3(file) });
  const { withHdf5 } = await import("./hdf5.ts");
  const [start, format] =
    kind === "matlab" ? ([MATLAB_HEADER_BYTES, "MATLAB"] as const) : ([0, "NetCDF"] as const);
  return withHdf5(file, start, format, (arrays) => work({ ...bytes, arrays }));
}

export async function withContent<Result>(
  handle: FileHandle,
  work: Work<Result>,
  checkText: CheckText,
): Promise<Result> {
  const stats = await handle.stat();
  const whole = { descriptor: handle.fd, size: stats.size };
  const { head, file } = stats.isFile()
    ? { head: bytesAt(whole, 0, HEAD_BYTES), file: plain(whole) }
    : await piped(handle);
  const kind = kindOf(head);
  if (stats.isFile() && kind !== "gzip") return withUnpacked(whole, work, checkText);
  if (kind === "text") return work(file);

  const { gunzipped, spool, withSpooled } = await import("./spool.ts");
  return withSpooled(
    stats.isFile() ? [stats.dev, stats.ino, stats.size, stats.ctimeMs].join() : Symbol("pipe"),
    () => spool(kind === "gzip" ? gunzipped(chunksOf(file)) : chunksOf(file), checkText),
    (unpacked) => withUnpacked(unpacked, work, checkText),
  );
}
