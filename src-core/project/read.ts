import { InputError } from "../input-error.ts";
import { decodeText } from "../text/decode.ts";
import { formatFixed } from "../text/format.ts";
import { checkProject } from "./check.ts";
import { parseJson } from "./json.ts";
import { MAX_FILE_BYTES } from "./limits.ts";
import type { Project } from "./types.ts";

const BYTES_PER_MB = 1024 * 1024;

/** Call it with a file's size before reading, so that a huge file is refused at once. */
export function checkProjectSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const size = formatFixed(Math.ceil((10 * byteCount) / BYTES_PER_MB) / 10, 1);
  throw new InputError(
    `The file is too large: ${size} MB, and the limit for a project is ${MAX_FILE_BYTES / BYTES_PER_MB} MB.`,
  );
}

/** The project in a file's bytes. Throws an InputError; the caller adds the file's name. */
export function readProject(bytes: Uint8Array): Project {
  checkProjectSize(bytes.length);
  const text = decodeText(bytes).trimEnd();
  if (text === "") throw new InputError("The file is empty: a project is a JSON object.");
  return checkProject(parseJson(text));
}
