import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** Gives a function that saves a new file and returns its path. They all go when the tests end. */
export function scratchFiles() {
  const folder = mkdtempSync(join(tmpdir(), "echobound-files-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  return (content, name = `file-${++count}`) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}
