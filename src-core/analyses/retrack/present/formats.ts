/** The three forms of `echobound retrack`'s output, each written a few rows at a time. */
import { csvLine, type CsvOptions, csvText } from "../../../presentation/csv.ts";
import type { Format } from "../../command.ts";
import { type EchoRow, ROW_FIELDS } from "../compute/columns.ts";
import { summaryBlocks } from "./describe.ts";
import type { RetrackSummary } from "../compute/summary.ts";
import { formatFixed, formatSignificant } from "../../../text/format.ts";
import { terminalText } from "../../../presentation/terminal.ts";

export interface RowFormat {
  head: string;
  row(row: EchoRow): string;
  tail(summary: RetrackSummary): string;
}

export const summaryText = (summary: RetrackSummary): string => terminalText(summaryBlocks(summary));

const tableLine = (cells: string[], status: string): string =>
  `${cells.map((cell, i) => cell.padStart(i < 2 ? 8 : 13)).join("")}  ${status}\n`;

export const rowFormats = (csv: CsvOptions): Record<Format, RowFormat> => ({
  table: {
    head: tableLine(["echo", "line", "epoch, gate", "SWH, m", "amplitude"], "status"),
    row: ({ echo, line, status, epochGate, swhM, amplitude }) =>
      tableLine(
        [
          String(echo),
          String(line),
          formatFixed(epochGate, 3),
          formatFixed(swhM, 2),
          formatSignificant(amplitude, 4),
        ],
        status,
      ),
    tail: (summary) => `\n${summaryText(summary)}`,
  },
  json: {
    head: '{\n  "rows": [',
    row: (row) => `${row.echo === 1 ? "" : ","}\n    ${JSON.stringify(row)}`,
    tail: (summary) =>
      `\n  ],\n  "summary": ${JSON.stringify(summary, null, 2).replaceAll("\n", "\n  ")}\n}\n`,
  },
  csv: {
    head: csvText(ROW_FIELDS, [], csv),
    row: (row) =>
      csvLine(
        ROW_FIELDS.map((field) => row[field]),
        csv,
      ),
    tail: () => "",
  },
});
