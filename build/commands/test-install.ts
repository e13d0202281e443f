/** Installs the npm package and the .deb as a user would and tries them, and tries the window in Debian's Chromium. */
import { ensureDisplay } from "../display.ts";
import { command, IS_ROOT, SetUpError } from "../processes.ts";
import { ELECTRON_NEEDS, ensureSystemPackages } from "../system-packages.ts";
import { record, runVitest } from "../tally.ts";

await command(async (args) => {
  if (!IS_ROOT) throw new SetUpError("These tests install and remove a .deb, so they need root on Debian.");
  ensureSystemPackages([...ELECTRON_NEEDS, "poppler-utils", "chromium"]);
  await ensureDisplay();
  return record("test-install", [runVitest(["--config", "test/install/vitest.config.ts", ...args])]);
});
