import { InputError } from "./input-error.ts";

export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1251" | "windows-1252";

/** How far into a file to look for signs of its encoding. */
const SNIFFED_BYTES = 65_536;

const NOT_TEXT =
  "This is not a text file, nor NetCDF, .xlsx, .npy, .mat or .gz. Save its content as text or CSV first.";

/** Without a mark, UTF-16 shows by the zero bytes of its digits and Latin letters, nearly all on one side. */
function utf16Order(bytes: Uint8Array): TextEncoding | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let i = head.indexOf(0); i >= 0; i = head.indexOf(0, i + 1)) zeros[i % 2]++;
  if (Math.max(...zeros) <= head.length / 16 + 8 * Math.min(...zeros)) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function isUtf8(bytes: Uint8Array): boolean {
  if (bytes.every((byte) => byte < 0x80)) return true;
  try {
    // Streaming forgives a character that is cut in two at the end.
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Cyrillic letters make whole words, whereas the accented letters that share their codes stand among ASCII ones. */
function codePage(bytes: Uint8Array): TextEncoding {
  const isLatin = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  let cyrillicLead = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] >= 0xc0) cyrillicLead += isLatin(bytes[i - 1]) || isLatin(bytes[i + 1]) ? -1 : 1;
  }
  return cyrillicLead > 0 ? "windows-1251" : "windows-1252";
}

/** The encoding of a file, from all of it or from its first part. */
export const detectEncoding = (bytes: Uint8Array): TextEncoding =>
  utf16Order(bytes) ?? (isUtf8(bytes) ? "utf-8" : codePage(bytes));

/** A file's text, without its byte-order mark and with "\n" for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses its quotes and dashes.
  const text = new TextDecoder(encoding).decode(bytes, { stream: encoding === "windows-1252" });
  if (text.includes("\0")) throw new InputError(NOT_TEXT);
  return text
    .replace(/^\ufeff+/, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)));
}
