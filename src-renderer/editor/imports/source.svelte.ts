import { InputError } from "../../../src-core/text/input-error.ts";
import { type Column, readTable, refuseLargeTable, type Table } from "../../../src-core/text/tables/table.ts";
import { decodeText } from "../../../src-core/text/decode.ts";
import { fileNameOf, labelOfFile } from "../../../src-core/text/file-name.ts";
import type { Option } from "../../controls/field.ts";
import { api } from "../../state/api.ts";
import { ask } from "../../state/task.svelte.ts";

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

  /** Where the file has several tables. */
  sheets = $state.raw<{ path: string; name: string; names: string[] } | null>(null);

  readonly #onpasses?: (paths: string[]) => void;
  #latest = 0;

  /** With `onpasses`, NetCDF files go there instead of being read as a table. */
  constructor(onpasses?: (paths: string[]) => void) {
    this.#onpasses = onpasses;
  }

  get takesPasses(): boolean {
    return this.#onpasses !== undefined;
  }

  /** A first name for what is imported. */
  get label(): string | null {
    return this.fileName && labelOfFile(this.fileName);
  }

  paste(text: string): void {
    this.#latest++;
    this.#show(
      null,
      attempt(() => readTable(text)),
    );
  }

  async open(...files: File[]): Promise<void> {
    const paths = files.map((file) => api.pathOf(file));
    if (paths[0] !== "") return this.#openPaths(paths);
    // A file from the clipboard may be on no disk.
    const [file] = files;
    const { problem } = attempt(() => refuseLargeTable(file.size));
    const bytes = problem === undefined ? await file.arrayBuffer().catch(() => null) : null;
    this.#show(
      file.name,
      bytes
        ? attempt(() => readTable(decodeText(new Uint8Array(bytes))))
        : { problem: problem ?? "This could not be read as a file." },
    );
  }

  async chooseSheet(name: string): Promise<void> {
    if (this.sheets) await this.#openPaths([this.sheets.path], name);
  }

  async #openPaths(paths: string[], sheet?: string): Promise<void> {
    const [path] = paths;
    const turn = ++this.#latest;
    const outcome = await ask("sheet", { path, sheet, takesPasses: this.takesPasses });
    if (turn !== this.#latest || outcome.status === "cancelled") return;
    const fileName = fileNameOf(path);
    if (outcome.status === "failed")
      return this.#show(fileName, { problem: outcome.message.replace(`${path}: `, "") });
    if (!outcome.value) return this.#onpasses?.(paths);
    if (paths.length > 1) return this.#show(fileName, { problem: "Choose one table at a time." });
    const { text, name, names } = outcome.value;
    this.#show(
      fileName,
      attempt(() => readTable(text)),
    );
    if (names.length > 1) this.sheets = { path, name, names };
  }

  #show(fileName: string | null, read: Attempt<Table>): void {
    this.fileName = fileName;
    this.read = read;
    this.sheets = null;
  }
}

export const columnOptions = ({ columns }: Table): Option<number>[] =>
  columns.map(({ index, name }) => ({ value: index, label: name || `Column ${index + 1}` }));

export const columnAt = ({ columns }: Table, index: number): Column =>
  columns.find((column) => column.index === index) ?? columns[0];

export const plainOptions = <Value extends string>(values: readonly Value[]): Option<Value>[] =>
  values.map((value) => ({ value, label: value }));
