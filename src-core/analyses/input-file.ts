import type { Sheet } from "../text/arrays/sheets.ts";
import type { ArrayFile } from "../text/arrays/variable.ts";

/** A file of any size, which the main process opens, and unpacks, for the core. */
export interface InputFile {
  /** 0 for a pipe. */
  size: number;
  /** Reads at `position`, or on from the last read where that is null. Gives the count of bytes, 0 at the end. */
  read(into: Uint8Array, position: number | null): Promise<number>;
  /** A file that has neither of these two is text. */
  arrays?: ArrayFile;
  sheets?: Sheet[];
}

/**
 * Keeps the file open during `work`, and names it in any error that the user can mend.
 * `checkText` may refuse the size of a text file, and is asked while a compressed one unpacks.
 */
export type WithFile = <Result>(
  path: string,
  work: (file: InputFile) => Promise<Result>,
  checkText?: (bytes: number) => void,
) => Promise<Result>;
