import { InputError } from "../../../src-core/text/input-error.ts";
import { type Column, readTable, refuseLargeTable, type Table } from "../../../src-core/text/tables/table.ts";
import { decodeText } from "../../../src-core/text/decode.ts";
import type { Option } from "../../controls/field.ts";

export type Attempt<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

/** Bad input becomes a message to show; a fault of the program is still thrown. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

/** The table that an import dialog works on, from a file or the clipboard. */
export class TableSource {
  /** The file's name; null for pasted text. */
  fileName = $state<string | null>(null);
  read = $state.raw<Attempt<Table> | null>(null);

  /** A first name for what is imported. */
  get label(): string | null {
    return this.fileName?.replace(/(?<=.)\.[^.]*$/, "") ?? null;
  }

  paste(text: string): void {
    this.fileName = null;
    this.read = attempt(() => readTable(text));
  }

  async open(file: File): Promise<void> {
    const { problem } = attempt(() => refuseLargeTable(file.size));
    const bytes = problem === undefined ? await file.arrayBuffer().catch(() => null) : null;
    this.fileName = file.name;
    this.read = bytes
      ? attempt(() => readTable(decodeText(new Uint8Array(bytes))))
      : { problem: problem ?? "This could not be read as a file." };
  }
}

export const columnOptions = ({ columns }: Table): Option<number>[] =>
  columns.map(({ index, name }) => ({ value: index, label: name || `Column ${index + 1}` }));

export const columnAt = ({ columns }: Table, index: number): Column =>
  columns.find((column) => column.index === index) ?? columns[0];

export const plainOptions = <Value extends string>(values: readonly Value[]): Option<Value>[] =>
  values.map((value) => ({ value, label: value }));
