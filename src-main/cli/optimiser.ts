import { setFlagsFromString } from "node:v8";

/**
 * Makes V8 wait longer before it optimises a function. A study's hot loops are WebAssembly, and a short study is
 * over before optimising the rest has paid for itself: that took a seventh of the run. The flag is known only to
 * Node 20's V8, and later ones have a cheaper compiler in between.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=1000000");
}
