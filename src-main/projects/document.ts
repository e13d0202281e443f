import { checkProject } from "../../src-core/project/check.ts";
import { readProject } from "../../src-core/project/read.ts";
import type { Project } from "../../src-core/project/types.ts";
import { codeOf, hashOf, readProjectBytes } from "./files.ts";

/** The open project, and what is known of its file. */
export interface Document {
  project: Project;
  /** Null until it has been saved. The hash is of the bytes last read or written. */
  file: { path: string; hash: string } | null;
  /** Of the content when it was last opened or saved. */
  savedFingerprint: string;
}

/** Equal for equal content: checking puts the keys in one order. */
export const fingerprintOf = (project: Project): string => hashOf(JSON.stringify(checkProject(project)));

export function documentOf(project: Project, file: Document["file"] = null): Document {
  return { project, file, savedFingerprint: fingerprintOf(project) };
}

export function readDocument(path: string): Document {
  const bytes = readProjectBytes(path);
  return documentOf(readProject(bytes), { path, hash: hashOf(bytes) });
}

/** Whether saving would overwrite something that this app has not seen. */
export function changedOnDisk(file: { path: string; hash: string }): boolean {
  try {
    return hashOf(readProjectBytes(file.path)) !== file.hash;
  } catch (error) {
    return !["ENOENT", "ENOTDIR"].includes(codeOf(error));
  }
}
