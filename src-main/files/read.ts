import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { type FileHandle, open, stat } from "node:fs/promises";
import { isAbsolute, resolve } from "node:path";
import type { WithFile } from "../../src-core/analyses/input-file.ts";
import { checkOccupancy } from "../../src-core/scenario/imports/occupancy.ts";
import { InputError } from "../../src-core/text/input-error.ts";
import { MAX_FILE_BYTES } from "../../src-core/scenario/limits.ts";
import { checkProjectSize, readProject } from "../../src-core/scenario/project/read.ts";
import type { Project } from "../../src-core/scenario/types.ts";

const PATH_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "A part of this path is not a folder.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EROFS: "The disk is read-only.",
  ELOOP: "Its symbolic links form a loop.",
  ENAMETOOLONG: "The name is too long.",
};

/** Names the file in what the user can mend, which includes a wrong path. Any other error is returned as it is. */
export function inFile(path: string, error: unknown): unknown {
  if (error instanceof InputError) {
    const message = error.message.includes("\n")
      ? `\n${error.message}`.replaceAll("\n", "\n  ")
      : ` ${error.message}`;
    return new InputError(`${path}:${message}`, error.problems);
  }
  const fault = PATH_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
  return fault ? new InputError(`${path}: ${fault}`) : error;
}

/** Stops just past the limit, since a pipe does not tell its size beforehand. */
function readUpToLimit(path: string): Uint8Array {
  const file = openSync(path, "r");
  try {
    checkProjectSize(fstatSync(file).size);
    const bytes = Buffer.allocUnsafe(MAX_FILE_BYTES + 1);
    let length = 0;
    for (let count = 1; count > 0 && length < bytes.length; length += count) {
      count = readSync(file, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

export function loadProject(path: string): Project {
  try {
    const project = readProject(readUpToLimit(path));
    checkOccupancy(project);
    return project;
  } catch (error) {
    throw inFile(path, error);
  }
}

export const withFile: WithFile = async (path, work, checkText) => {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    const { withContent } = await import("./containers/open.ts");
    return await withContent(file, work, checkText);
  } catch (error) {
    throw inFile(path, error);
  } finally {
    await file?.close();
  }
};

/** For paths that a project names. It can name any, and reading a pipe or a device might never end. */
export const withProjectFile =
  (projectFolder: string | null): WithFile =>
  async (named, work, checkText) => {
    if (!isAbsolute(named) && projectFolder === null) {
      throw new InputError(
        `${named} is relative to a project that has no folder yet. Choose the file again.`,
      );
    }
    const path = resolve(projectFolder ?? "", named);
    const found = await stat(path).catch((error: unknown) => {
      throw inFile(path, error);
    });
    if (!found.isFile()) throw new InputError(`${path}: This is not a file.`);
    return withFile(path, work, checkText);
  };
