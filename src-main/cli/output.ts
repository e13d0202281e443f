import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../src-core/text/input-error.ts";
import { inFile } from "../files/read.ts";
import { whenFreeSync } from "../projects/held-files.ts";

export type Write = (text: string) => Promise<void>;

export interface Destination {
  /** The value of --out; standard output where it is absent or "-". */
  out: string | undefined;
  /** The files that the command reads, which it refuses to overwrite. */
  inputs: string[];
  /** That names the destination. Default: --out. */
  option?: string;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const statOf = (path: string) => fs.statSync(path, { throwIfNoEntry: false, bigint: true });

export const writeToStdout: Write = async (text) => {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
};

/** Finds out before the work, not after it, that the results could not be kept. */
function checkDestination(out: string, inputs: string[]): void {
  if (out === "") throw new InputError("The path is empty.");
  const existing = statOf(out);
  if (existing?.isDirectory() || /[/\\]$/.test(out))
    throw new InputError("This is a folder: give a file's name.");
  if (existing?.isFile()) {
    if (inputs.map(statOf).some((input) => input?.ino === existing.ino && input.dev === existing.dev)) {
      throw new InputError("This is an input of the command, and would be overwritten. Choose another name.");
    }
  } else if (!existing && !statOf(dirname(out)))
    throw new InputError(`The folder ${dirname(out)} does not exist.`);
  fs.accessSync(existing ? out : dirname(out), fs.constants.W_OK);
}

let drafts = 0;

/** Writes beside the file and renames at the end, so that a failure or Ctrl+C leaves an earlier file whole. */
async function replaceFile(out: string, produce: (write: Write) => Promise<void>): Promise<void> {
  const existing = statOf(out);
  const target = existing ? fs.realpathSync(out) : out;
  const draft = join(dirname(target), `.echobound-${process.pid}-${Date.now()}${++drafts}.tmp`);
  const removeDraft = (): void => whenFreeSync(() => fs.rmSync(draft, { force: true }));
  const stop = (signal: NodeJS.Signals): void => {
    removeDraft();
    process.kill(process.pid, signal);
  };
  // Opened at the first write: a signal listener would hold up Ctrl+C during the computation before it.
  let file: number | undefined;
  const open = (): number => {
    for (const signal of STOP_SIGNALS) process.once(signal, stop);
    return fs.openSync(draft, "wx", existing && Number(existing.mode));
  };
  try {
    try {
      await produce((text) => Promise.resolve(fs.writeFileSync((file ??= open()), text)));
      fs.fsyncSync((file ??= open()));
    } finally {
      if (file !== undefined) fs.closeSync(file);
    }
  } catch (error) {
    removeDraft();
    throw error;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
  try {
    whenFreeSync(() => fs.renameSync(draft, target));
  } catch (error) {
    const fault = error as NodeJS.ErrnoException;
    fault.message = `--out ${out} could not be replaced (${fault.code}): another program may have it open. The results are in ${draft}.`;
    throw fault;
  }
}

/** A device or a pipe cannot be replaced. */
async function writeInPlace(out: string, produce: (write: Write) => Promise<void>): Promise<void> {
  const file = fs.openSync(out, "w");
  try {
    await produce((text) => Promise.resolve(fs.writeFileSync(file, text)));
  } finally {
    fs.closeSync(file);
  }
}

/** Checks the destination, then runs `produce`, which writes its results piece by piece. */
export async function streamOutput(
  { out, inputs, option = "--out" }: Destination,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  if (out === undefined || out === "-") return produce(writeToStdout);
  try {
    checkDestination(out, inputs);
  } catch (error) {
    throw inFile(`${option} ${out}`, error);
  }
  return statOf(out)?.isFile() === false ? writeInPlace(out, produce) : replaceFile(out, produce);
}

/** Checks the destination, then runs `produce` and writes the text that it returns. */
export const writeOutput = (destination: Destination, produce: () => Promise<string>): Promise<void> =>
  streamOutput(destination, async (write) => write(await produce()));
