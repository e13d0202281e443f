import { existsSync, readFileSync, renameSync } from "node:fs";
import { rm } from "node:fs/promises";
import * as z from "zod/mini";
import { checkProject } from "../../src-core/scenario/check.ts";
import type { Document } from "./document.ts";
import { writeWhole } from "./files.ts";
import { whenFree, whenFreeSync } from "./held-files.ts";

const schema = z.object({
  project: z.transform((project) => checkProject(project)),
  file: z.nullable(z.object({ path: z.string(), hash: z.string() })),
  savedFingerprint: z.string(),
});

/** A copy of unsaved work, which outlives the app only if the app did not close in good order. */
export class Recovery {
  #latest: { document: Document | null } | undefined;
  #written = Promise.resolve();

  constructor(private readonly path: string) {}

  /** A copy that cannot be read is set aside, for the next edit would overwrite it. */
  read(): { document: Document } | { setAsideAt: string } | null {
    if (!existsSync(this.path)) return null;
    try {
      return { document: schema.parse(JSON.parse(whenFreeSync(() => readFileSync(this.path, "utf8")))) };
    } catch {
      const setAsideAt = `${this.path}.${Date.now()}.damaged`;
      whenFreeSync(() => renameSync(this.path, setAsideAt));
      return { setAsideAt };
    }
  }

  /** Null means that nothing is unsaved. Writing starts at once; edits made meanwhile go in one later write. */
  keep(document: Document | null): Promise<void> {
    this.#latest = { document };
    return (this.#written = this.#written.then(() => this.#writeLatest()));
  }

  async #writeLatest(): Promise<void> {
    if (!this.#latest) return;
    const { document } = this.#latest;
    this.#latest = undefined;
    try {
      await (document
        ? writeWhole(this.path, JSON.stringify(document))
        : whenFree(() => rm(this.path, { force: true })));
    } catch (error) {
      // The work itself is still in memory, and the next edit tries again.
      console.warn(String(error));
    }
  }
}
