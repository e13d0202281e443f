/** Reading and writing the user's files, with failures put in words that say what to do. */
import { createHash, randomUUID } from "node:crypto";
import { constants, readFileSync, statSync } from "node:fs";
import { access, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { InputError, messageOf } from "../../src-core/text/input-error.ts";
import { checkProjectSize } from "../../src-core/scenario/project/read.ts";
import { whenFree, whenFreeSync } from "./held-files.ts";

export const PROJECT_EXTENSION = "echobound";

/** Short enough for any file system, even in letters of three bytes. */
const MAX_NAME_LETTERS = 60;

const REASONS: Partial<Record<string, string>> = {
  ENOENT:
    "The file or its folder does not exist. It may have been moved, or be on a disk that is not connected.",
  ENOTDIR: "A part of the path is not a folder.",
  EACCES: "Permission is denied: the file or its folder is read-only, or someone else's.",
  EPERM: "Permission is denied: the file is read-only, or open in another program.",
  EBUSY: "The file is open in another program.",
  EROFS: "The disk is read-only.",
  ENOSPC: "The disk is full.",
  EDQUOT: "Your disk quota is used up.",
  EFBIG: "The file would be larger than the system allows.",
  ENAMETOOLONG: "The name is too long.",
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

export const reasonOf = (error: unknown): string => REASONS[codeOf(error)] ?? messageOf(error);

export const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex");

/** A project's name may hold anything; a file's may not. */
export function safeFileName(name: string): string {
  const extension = extname(name);
  const stem = name.slice(0, name.length - extension.length).replace(/[\p{Cc}\s<>:"/\\|?*]+/gu, " ");
  const short = [...stem.replace(/^[. ]+/, "")].slice(0, MAX_NAME_LETTERS).join("");
  return (short.trim() || "Untitled") + extension.replace(/[^.\w]/g, "");
}

export function readProjectBytes(path: string): Uint8Array {
  const found = statSync(path);
  // Reading a pipe or a device could hold the app up for ever.
  if (!found.isFile()) throw new InputError(`This is ${found.isDirectory() ? "a folder, " : ""}not a file.`);
  checkProjectSize(found.size);
  return whenFreeSync(() => readFileSync(path));
}

async function replace(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => null);
  if (old && !old.isFile()) throw new Error("A folder or a device has this name.");
  // A rename would replace even a read-only file.
  if (old) await access(target, constants.W_OK);
  const draft = join(dirname(target), `.echobound-${randomUUID()}.tmp`);
  const file = await open(draft, "wx");
  try {
    try {
      await file.writeFile(content);
      // Not every file system has owners and modes.
      if (old) await Promise.allSettled([file.chown(old.uid, old.gid), file.chmod(old.mode)]);
      await file.sync();
    } finally {
      await file.close();
    }
    await whenFree(() => rename(draft, target));
  } catch (error) {
    // A draft that will not go must not hide why the save failed.
    await whenFree(() => rm(draft, { force: true })).catch(() => {});
    throw error;
  }
}

/**
 * Writes all of the content, or leaves the file as it was. write-file-atomic will not do: it takes the short
 * write of a disk that fills up for a success, and puts the cut-off file in the good one's place.
 */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await replace(path, content);
  } catch (cause) {
    throw new Error(`${path} could not be written. ${reasonOf(cause)}`, { cause });
  }
}
