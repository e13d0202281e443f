import { command, succeeds } from "../processes.ts";
import { prepareTestBed } from "../test-bed.ts";

/**
 * On Linux the app can take a quarter longer when run from the cached pages that packaging has just written than once
 * read from the disk, as an installed app is. This drops those pages, and leaves the file as it is.
 */
function dropFromCache(path: string): void {
  succeeds("dd", [`of=${path}`, "oflag=nocache", "conv=notrunc,fdatasync", "count=0"], { stdio: "ignore" });
}

await command(async (args) => {
  await prepareTestBed();
  if (process.platform === "linux" && process.env.ECHOBOUND_APP) dropFromCache(process.env.ECHOBOUND_APP);
  return succeeds(process.execPath, ["--import", "tsx", "test/bench/main.ts", ...args]);
});
