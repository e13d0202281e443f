import { command, SetUpError } from "../processes.ts";
import { record, runPlaywright, runVitest } from "../tally.ts";
import { prepareTestBed } from "../test-bed.ts";

await command(async (args) => {
  if (args.length > 0)
    throw new SetUpError("To run some of the tests: npx vitest run PATH, or npm run e2e -- PATH.");
  await prepareTestBed(["poppler-utils"]);
  return record("test", [runVitest(), runPlaywright()]);
});
