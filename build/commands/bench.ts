import { command, succeeds } from "../processes.ts";
import { prepareTestBed } from "../test-bed.ts";

await command(async (args) => {
  await prepareTestBed();
  return succeeds(process.execPath, ["--import", "tsx", "test/bench/main.ts", ...args]);
});
