import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** A program's output. As in a user's terminal, the variables that npm sets for its scripts are absent. */
export async function output(program: string, args: string[], options = {}): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$|VITEST)/.test(name)),
  );
  return (await promisify(execFile)(program, args, { env, maxBuffer: 2 ** 26, ...options })).stdout;
}
