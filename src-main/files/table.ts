import type { InputFile } from "../../src-core/analyses/input-file.ts";
import { chooseSheet, type ChosenSheet, sheetsOf } from "../../src-core/text/arrays/sheets.ts";
import { decodeText } from "../../src-core/text/decode.ts";
import { refuseLargeTable } from "../../src-core/text/tables/table.ts";

async function wholeText(file: InputFile): Promise<string> {
  const chunks: Uint8Array[] = [];
  for (let size = 0; ;) {
    const chunk = new Uint8Array(2 ** 16);
    const count = await file.read(chunk, null);
    if (count === 0) return decodeText(Buffer.concat(chunks));
    // A pipe does not tell its size beforehand.
    refuseLargeTable((size += count));
    chunks.push(chunk.subarray(0, count));
  }
}

/** The table that a file of any kind holds, as text for the table reader. */
export async function sheetIn(file: InputFile, wanted?: string): Promise<ChosenSheet> {
  const text = file.arrays || file.sheets ? "" : await wholeText(file);
  return chooseSheet(
    file.arrays ? sheetsOf(file.arrays) : (file.sheets ?? [{ name: "", text: () => text }]),
    wanted,
  );
}
