import { expect, test } from "vitest";
import { decodeText, detectEncoding } from "../../../../src-core/text/decode.ts";

const TEXT = "Частота, МГц;Мощность\n0;1\n160;0,5\n";
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1251 = (text: string) =>
  Uint8Array.from(text, (letter) => (letter >= "А" ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0)));

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["CRLF translated twice", Buffer.from(TEXT.replaceAll("\n", "\r\r\n"))],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
  ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ["Windows-1251", windows1251(TEXT)],
])("%s gives the same text", (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test("accented letters and signs are not taken for Cyrillic", () => {
  const text = "Fréquence;Höhe;µs;°\n";
  expect(decodeText(Buffer.from(text, "latin1"))).toBe(text);
});

test("Windows-1252 keeps its quotes and dashes", () => {
  expect(decodeText(Uint8Array.of(0x61, 0x92, 0x73, 0x20, 0x96, 0x35))).toBe("a’s –5");
});

test("the first part of a UTF-8 file is known even if it ends inside a letter", () => {
  expect(detectEncoding(Buffer.from(TEXT).subarray(0, 5))).toBe("utf-8");
});

test("a workbook is refused", () => {
  const zip = Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 0, 0, 8, 0, 0, 0, 0x21, 0);
  expect(() => decodeText(zip)).toThrow("not a text file");
});
