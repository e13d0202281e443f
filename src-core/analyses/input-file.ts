/** A file of any size, which the main process opens for the core. */
export interface InputFile {
  /** 0 for a pipe. */
  size: number;
  /** Reads at `position`, or on from the last read where that is null. Gives the count of bytes, 0 at the end. */
  read(into: Uint8Array, position: number | null): Promise<number>;
}

/** Keeps the file open during `work`, and names it in any error that the user can mend. */
export type WithFile = <Result>(path: string, work: (file: InputFile) => Promise<Result>) => Promise<Result>;
