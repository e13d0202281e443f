import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The desktop app's bundles: all that goes into the asar. */
export const APP_FOLDER = join(ROOT, "dist", "app");

export const COMMAND_LINE = join(ROOT, "dist", "cli", "echobound.js");

export const RELEASE_FOLDER = join(ROOT, "release");
