import { joined, type Message } from "./message.ts";

/** A table as plain data, with its numbers rounded for people. CSV and JSON have them in full. */
export interface Table {
  title: Message;
  /** A sentence or two that lets the table stand alone. */
  caption?: Message;
  columns: Column[];
  rows: Row[];
}

export interface Column {
  heading: Message;
  unit?: string;
  /** Words are set to the left, and give way where room is short. Numbers are set to the right. */
  words?: boolean;
  /** For the window's tooltip. */
  explanation?: string;
  /** Left out where there is little room: see `brief`. */
  optional?: boolean;
}

export interface Row {
  cells: Message[];
  /** For a total, or a winner. */
  strong?: boolean;
  /** Puts a piece of this waveform's curve before the first cell. */
  waveformIndex?: number;
  /** For the window's tooltip. */
  note?: string;
}

/** A column that knows its own cells. */
export interface ColumnOf<Item> extends Column {
  cell: (item: Item, index: number) => Message;
}

/** One row an item. A column that is false is left out. */
export function tabulate<Item>(
  items: readonly Item[],
  wanted: (ColumnOf<Item> | false)[],
  styleOf?: (item: Item, index: number) => Omit<Row, "cells">,
): Pick<Table, "columns" | "rows"> {
  const columns = wanted.filter((column) => column !== false);
  return {
    columns: columns.map(({ cell, ...column }) => column),
    rows: items.map((item, i) => ({
      cells: columns.map(({ cell }) => cell(item, i)),
      ...styleOf?.(item, i),
    })),
  };
}

/** Without the optional columns. */
export function brief(table: Table): Table {
  const isKept = (_: unknown, i: number): boolean => !table.columns[i].optional;
  return {
    ...table,
    columns: table.columns.filter(isKept),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.filter(isKept) })),
  };
}

/** The rows as columns, for a place that is wide and low. */
export const transposed = ({ columns: [first, ...rest], rows, ...words }: Table): Table => ({
  ...words,
  columns: [first, ...rows.map(({ cells }) => ({ heading: cells[0] }))],
  rows: rest.map(({ heading, unit }, i) => ({
    cells: [joined([heading, unit], ", "), ...rows.map(({ cells }) => cells[i + 1])],
  })),
});
