/**
 * A study is over in a few tenths of a second, and on one core V8 would spend a third of that on compiling.
 * Both cures here must come before the rest of the program is loaded.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/** Bytecode suits only the runtime that made it. Any other finds no file, and compiles as usual. */
const bytecodePath = (chunk: string): string =>
  `${chunk}.${process.version}-${process.platform}-${process.arch}.bytecode`;

/** Loads each chunk of the bundle from the bytecode that the build left beside it, by running with this variable set. */
export function useBytecode(): void {
  const isBuild = !!process.env.ECHOBOUND_SAVE_BYTECODE;
  const loaders = createRequire(import.meta.url).extensions;
  const usualLoader = loaders[".js"];
  loaders[".js"] = (module, path): void => {
    if (!isBuild && !existsSync(bytecodePath(path))) return void usualLoader(module, path);
    const source = `(function(exports,require,module,__filename,__dirname){${readFileSync(path, "utf8")}\n})`;
    const cachedData = isBuild ? undefined : readFileSync(bytecodePath(path));
    const script = new Script(source, { filename: path, cachedData });
    // By then V8 has compiled every function that was called.
    if (isBuild) process.on("exit", () => writeFileSync(bytecodePath(path), script.createCachedData()));
    const chunk = script.runInThisContext() as (...scope: unknown[]) => void;
    chunk(module.exports, createRequire(path), module, path, dirname(path));
  };
}

/**
 * Node 20 optimises a function long before that can pay, at up to 15 ms each. With this it waits until the function
 * has cost about as much. Later versions have a cheaper tier between, and no such flag.
 */
export function delayOptimiser(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=4000000");
}
