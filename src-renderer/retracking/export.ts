import { csvLine, type CsvOptions, csvText } from "../../src-core/export/csv.ts";
import { type EchoColumns, echoRow, ROW_FIELDS } from "../../src-core/retracking/columns.ts";

const ROWS_BETWEEN_FRAMES = 10_000;

/** Pauses now and then, so that a long file does not freeze the window. */
export async function echoesCsv(columns: EchoColumns, options: CsvOptions): Promise<string> {
  let text = csvText(ROW_FIELDS, [], options);
  for (let index = 0; index < columns.status.length; index++) {
    const row = echoRow(columns, index);
    text += csvLine(
      ROW_FIELDS.map((field) => row[field]),
      options,
    );
    if (row.echo % ROWS_BETWEEN_FRAMES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return text;
}
