import { InputError } from "../../text/input-error.ts";
import { decodeText, detectEncoding } from "../../text/decode.ts";
import { formatFixed } from "../../text/format.ts";
import { checkProject } from "../check.ts";
import { parseJson } from "./json.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import type { Project } from "../types.ts";

const BYTES_PER_MB = 1024 * 1024;

/** Call it with a file's size before reading, so that a huge file is refused at once. */
export function checkProjectSize(byteCount: number): void {
  if (byteCount <= MAX_FILE_BYTES) return;
  const size = formatFixed(Math.ceil((10 * byteCount) / BYTES_PER_MB) / 10, 1);
  throw new InputError(
    `The file is too large: ${size} MB, and the limit for a project is ${MAX_FILE_BYTES / BYTES_PER_MB} MB.`,
  );
}

/** A code page can only be guessed, and a wrong guess would garble the user's text for good at the next save. */
function checkUnicode(bytes: Uint8Array): void {
  if (detectEncoding(bytes).startsWith("utf")) return;
  const line = new TextDecoder().decode(bytes).split("\ufffd", 1)[0].split("\n").length;
  throw new InputError(
    `Line ${line}: The text is not in UTF-8 or UTF-16. Save the file again with the UTF-8 encoding.`,
  );
}

/** The project in a file's bytes. Throws an InputError; the caller adds the file's name. */
export function readProject(bytes: Uint8Array): Project {
  checkProjectSize(bytes.length);
  const text = decodeText(bytes).trimEnd();
  if (text === "") throw new InputError("The file is empty: a project is a JSON object.");
  checkUnicode(bytes);
  return checkProject(parseJson(text));
}
