/** Unpacks into a temporary file, which can then be read at any place like any other. */
import { randomUUID } from "node:crypto";
import { closeSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { InputError } from "../../../src-core/text/input-error.ts";
import { damaged, MB, MOST_MB, type OpenFile, refuseLarger } from "./bytes.ts";
import { kindOf } from "./kind.ts";

/** The window reads a file again for each echo that it draws. */
const KEPT_MS = 60_000;

export const gunzipped = (chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> =>
  pipeline(Readable.from(chunks, { objectMode: false }), createGunzip({ chunkSize: MB / 4 }), () => {});

function explained(error: unknown): unknown {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (code === "Z_BUF_ERROR") return new InputError("This .gz file is cut off. Download or copy it again.");
  if (code === "ENOSPC") return new InputError(`There is no room in ${tmpdir()} to unpack it.`);
  return code.startsWith("Z_") ? damaged(".gz") : error;
}

/** The file loses its name at once, so that it is gone however the program ends. */
export async function spool(
  chunks: AsyncIterable<Buffer>,
  checkText?: (bytes: number) => void,
): Promise<OpenFile> {
  const path = join(tmpdir(), `echobound-${randomUUID()}`);
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  let size = 0;
  let isText: boolean | undefined;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if ((isText ??= kindOf(chunk) === "text")) checkText?.(size);
      refuseLarger(size, MOST_MB.unpacked, "It unpacks to");
      writeFileSync(descriptor, chunk);
    }
    return { descriptor, size };
  } catch (error) {
    closeSync(descriptor);
    throw explained(error);
  }
}

const kept = new Map<string | symbol, { file: OpenFile; users: number; closing?: NodeJS.Timeout }>();

/** Uses the file that was spooled under this key a moment ago, or else makes it. */
export async function withSpooled<Result>(
  key: string | symbol,
  make: () => Promise<OpenFile>,
  work: (file: OpenFile) => Promise<Result>,
): Promise<Result> {
  const entry = kept.get(key) ?? { file: await make(), users: 0 };
  kept.set(key, entry);
  clearTimeout(entry.closing);
  entry.users++;
  try {
    return await work(entry.file);
  } finally {
    const close = (): void => {
      kept.delete(key);
      closeSync(entry.file.descriptor);
    };
    if (--entry.users === 0) entry.closing = setTimeout(close, KEPT_MS).unref();
  }
}
