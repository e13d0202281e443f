import { basename } from "node:path";
import { EXAMPLES } from "../../src-core/scenario/project/examples.ts";
import { documentOf, readDocument, type Document } from "./document.ts";
import { reasonOf } from "./files.ts";
import type { Recovery } from "./recovery.ts";

export interface StartingPoint {
  document: Document;
  notice?: string;
  /** A file that was asked for, to be opened in the usual way: after asking about unsaved work, or saying why not. */
  thenOpen?: string;
}

/** Recovered work comes first, then the file asked for, the file open last, and the paper's example. */
export function startingPoint(
  askedPath: string | null,
  lastPath: string | null,
  recovery: Recovery,
): StartingPoint {
  const left = recovery.read();
  if (left && "document" in left) {
    const { document } = left;
    const notice = "Echobound did not close properly last time. Your unsaved changes have been recovered.";
    return {
      document,
      notice,
      thenOpen: askedPath === document.file?.path ? undefined : (askedPath ?? undefined),
    };
  }

  const notice = left
    ? `Unsaved work from last time could not be read. It is kept in ${left.setAsideAt}.`
    : undefined;
  const example = () => documentOf(EXAMPLES[0].project);
  const path = askedPath ?? lastPath;
  if (path === null) return { document: example(), notice };
  try {
    return { document: readDocument(path), notice };
  } catch (error) {
    if (askedPath !== null) return { document: example(), notice, thenOpen: askedPath };
    const failure = `“${basename(path)}”, which was open last time, could not be opened. ${reasonOf(error)}`;
    return { document: example(), notice: notice ? `${notice} ${failure}` : failure };
  }
}
