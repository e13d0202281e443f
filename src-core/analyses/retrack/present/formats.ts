/** The three forms of `echobound retrack`'s output, each written a few rows at a time. */
import { csvLine, type CsvOptions, csvText } from "../../../presentation/csv.ts";
import type { Format } from "../../command.ts";
import type { EchoRow } from "../compute/columns.ts";
import { summaryBlocks } from "./describe.ts";
import type { RetrackSummary } from "../compute/summary.ts";
import { formatFixed, formatSignificant } from "../../../text/format.ts";
import { terminalText } from "../../../presentation/terminal.ts";

type Field = keyof EchoRow;

export interface RowFormat {
  head(fields: Field[]): string;
  row(row: EchoRow, fields: Field[]): string;
  tail(summary: RetrackSummary): string;
}

export const summaryText = (summary: RetrackSummary): string => terminalText(summaryBlocks(summary));

const fixed = (decimals: number) => (value: number | null) => formatFixed(value, decimals);

const TABLE: Record<
  Exclude<Field, "status">,
  [heading: string, width: number, (value: number | null) => string]
> = {
  echo: ["echo", 8, String],
  line: ["line", 8, String],
  epochGate: ["epoch, gate", 13, fixed(3)],
  swhM: ["SWH, m", 13, fixed(2)],
  amplitude: ["amplitude", 13, (value) => formatSignificant(value, 4)],
  mispointingDeg2: ["ξ², deg²", 11, fixed(4)],
  time: ["time", 16, fixed(3)],
  latitude: ["latitude", 10, fixed(4)],
  longitude: ["longitude", 11, fixed(4)],
};

function tableLine(fields: Field[], cellOf: (field: keyof typeof TABLE) => string, status: string): string {
  const cells = fields.map((field) =>
    field === "status" ? "" : ` ${cellOf(field)}`.padStart(TABLE[field][1]),
  );
  return `${cells.join("")}  ${status}\n`;
}

export const rowFormats = (csv: CsvOptions): Record<Format, RowFormat> => ({
  table: {
    head: (fields) => tableLine(fields, (field) => TABLE[field][0], "status"),
    row: (row, fields) => tableLine(fields, (field) => TABLE[field][2](row[field] ?? null), row.status),
    tail: (summary) => `\n${summaryText(summary)}`,
  },
  json: {
    head: () => '{\n  "rows": [',
    row: (row) => `${row.echo === 1 ? "" : ","}\n    ${JSON.stringify(row)}`,
    tail: (summary) =>
      `\n  ],\n  "summary": ${JSON.stringify(summary, null, 2).replaceAll("\n", "\n  ")}\n}\n`,
  },
  csv: {
    head: (fields) => csvText(fields, [], csv),
    row: (row, fields) =>
      csvLine(
        fields.map((field) => row[field] ?? null),
        csv,
      ),
    tail: () => "",
  },
});
