import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Project } from "../scenario/types.ts";
import { projectText } from "../scenario/project/write.ts";

/** The SHA-256 of the project as Echobound saves it, so `sha256sum` tells whether a file made a report. */
export const fingerprintOf = (project: Project): string =>
  bytesToHex(sha256(utf8ToBytes(projectText(project))));
