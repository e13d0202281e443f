/** Rebuilds, then runs Playwright on the unpackaged app. The arguments go to Playwright. */
import { buildParts } from "../bundles.ts";
import { command, succeeds, toolScript } from "../processes.ts";

await command(async (args) => {
  await buildParts(["app", "cli"]);
  return succeeds(process.execPath, [toolScript("@playwright/test", "playwright"), "test", ...args]);
});
