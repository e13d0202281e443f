import type { Command } from "commander";
import type { CsvOptions } from "../../src-core/presentation/csv.ts";
import { InputError } from "../../src-core/text/input-error.ts";
import type { Format } from "./options.ts";

export interface CsvFlags extends CsvOptions {
  format: Format;
  out?: string;
}

/** Nobody who writes to results.csv wants a table for the terminal in it. */
function takeFormatFromName(command: Command): void {
  const format = /\.(csv|json)$/i.exec(command.opts<CsvFlags>().out ?? "")?.[1].toLowerCase();
  if (format && command.getOptionValueSource("format") === "default")
    command.setOptionValue("format", format);
}

/** For a command that has --format and --out. */
export const addCsvOptions = (command: Command): Command =>
  command
    .option("--excel", "CSV with a byte-order mark and CRLF (default with --out)")
    .option("--no-excel", "CSV without them (default on standard output)")
    .option("--decimal-comma", "CSV with decimal commas and semicolons")
    .hook("preAction", takeFormatFromName);

/** A file is most often for a spreadsheet, and a pipe for a script. */
export function csvOptionsOf({ format, out, excel, decimalComma }: CsvFlags): CsvOptions {
  if (format !== "csv" && (excel || decimalComma)) {
    throw new InputError(`${excel ? "--excel" : "--decimal-comma"} applies only to CSV: add --format csv.`);
  }
  return { excel: excel ?? (out !== undefined && out !== "-"), decimalComma };
}
