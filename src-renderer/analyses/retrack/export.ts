import {
  type EchoColumns,
  echoRow,
  rowFieldsOf,
} from "../../../src-core/analyses/retrack/compute/columns.ts";
import { rowFormats } from "../../../src-core/analyses/retrack/present/formats.ts";
import type { CsvOptions } from "../../../src-core/presentation/csv.ts";

const ROWS_BETWEEN_FRAMES = 4000;

/** Pauses now and then, so that a long file does not freeze the window. */
export async function echoesCsv(columns: EchoColumns, options: CsvOptions): Promise<string> {
  const [{ csv }, fields] = [rowFormats(options), rowFieldsOf(columns)];
  const blocks = [csv.head(fields)];
  for (let start = 0; start < columns.status.length; start += ROWS_BETWEEN_FRAMES) {
    const statuses = columns.status.subarray(start, start + ROWS_BETWEEN_FRAMES);
    blocks.push(Array.from(statuses, (_, i) => csv.row(echoRow(columns, start + i), fields)).join(""));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return blocks.join("");
}
