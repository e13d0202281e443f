import { dirname, isAbsolute, resolve } from "node:path";
import { checkProject } from "../../src-core/scenario/check.ts";
import { readProject } from "../../src-core/scenario/project/read.ts";
import type { Project, Scenario } from "../../src-core/scenario/types.ts";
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

/** An echo file's path may be relative to the project's file. Saved to another folder, it is made absolute. */
export function projectToSaveAt(path: string, { project, file }: Document): Project {
  const isRelative = ({ retracking }: Scenario) =>
    retracking?.path !== undefined && !isAbsolute(retracking.path);
  if (!file || dirname(file.path) === dirname(path) || !project.scenarios.some(isRelative)) return project;
  const moved = structuredClone(project);
  for (const { retracking } of moved.scenarios) {
    if (retracking?.path !== undefined) retracking.path = resolve(dirname(file.path), retracking.path);
  }
  return moved;
}
