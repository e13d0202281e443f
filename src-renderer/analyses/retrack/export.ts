import { csvLine, type CsvOptions, csvText } from "../../../src-core/presentation/csv.ts";
import { type EchoColumns, echoRow, ROW_FIELDS } from "../../../src-core/analyses/retrack/compute/columns.ts";

const ROWS_BETWEEN_FRAMES = 4000;

/** Pauses now and then, so that a long file does not freeze the window. */
export async function echoesCsv(columns: EchoColumns, options: CsvOptions): Promise<string> {
  const blocks = [csvText(ROW_FIELDS, [], options)];
  for (let start = 0; start < columns.status.length; start += ROWS_BETWEEN_FRAMES) {
    const rows = Array.from(columns.status.subarray(start, start + ROWS_BETWEEN_FRAMES), (_, i) =>
      echoRow(columns, start + i),
    );
    blocks.push(
      rows
        .map((row) =>
          csvLine(
            ROW_FIELDS.map((field) => row[field]),
            options,
          ),
        )
        .join(""),
    );
    await new Promise((resolve) => setTimeout(resolve));
  }
  return blocks.join("");
}
