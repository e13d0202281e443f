import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";

/** A failure whose message tells the whole story, so that no stack trace is printed. */
export class SetUpError extends Error {}

export const IS_ROOT = process.getuid?.() === 0;

/** Runs a program in the project's folder with its output shown, and says whether it succeeded. */
export function succeeds(program: string, args: string[], options: SpawnSyncOptions = {}): boolean {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (error) console.error(`${program} could not be started: ${error.message}`);
  return status === 0;
}

export function run(program: string, args: string[], options: SpawnSyncOptions = {}): void {
  if (!succeeds(program, args, options)) throw new SetUpError(`Failed: ${[program, ...args].join(" ")}`);
}

/** The script behind a package's command. Running it with Node needs no shell, on Windows either. */
export function toolScript(packageName: string, command = packageName): string {
  const folder = join(ROOT, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as {
    bin: string | Record<string, string>;
  };
  return join(folder, typeof bin === "string" ? bin : bin[command]);
}

/** Runs a command's body, which may return false to fail quietly. */
export async function command(body: (args: string[]) => Promise<boolean | void>): Promise<void> {
  try {
    if ((await body(process.argv.slice(2))) === false) process.exitCode = 1;
  } catch (error) {
    console.error(error instanceof SetUpError ? error.message : error);
    process.exitCode = 1;
  }
}
