/** Builds what the npm package holds. npm runs this before packing, and when it installs from a git URL. */
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { buildParts } from "../bundles.ts";
import { ROOT } from "../paths.ts";
import { command } from "../processes.ts";

/**
 * In `npm install --global GIT_URL`, npm links the package's place to its own temporary clone, unpacks through
 * that link and then deletes the clone, which leaves nothing installed. This puts the folder back.
 */
function undoLinkToTemporaryClone(): void {
  const { npm_config_global: global, npm_config_global_prefix: prefix } = process.env;
  if (global !== "true" || !prefix || !basename(ROOT).startsWith("git-clone")) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest.name);
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

await command(async () => {
  await buildParts(["cli", "library"]);
  undoLinkToTemporaryClone();
});
