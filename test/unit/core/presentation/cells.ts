import { plainText } from "../../../../src-core/presentation/message.ts";
import type { Table } from "../../../../src-core/presentation/table.ts";

export const cellsOf = ({ rows }: Table): string[][] => rows.map(({ cells }) => cells.map(plainText));

export const headingsOf = ({ columns }: Table): string[] =>
  columns.map(({ heading, unit }) => plainText(heading) + (unit ? `, ${unit}` : ""));

/** The cells under a heading and its unit, such as "Bound, cm". */
export function columnOf(table: Table, heading: string): string[] {
  const index = headingsOf(table).indexOf(heading);
  if (index < 0) throw new Error(`No column is headed "${heading}", only: ${headingsOf(table).join("; ")}.`);
  return cellsOf(table).map((cells) => cells[index]);
}
