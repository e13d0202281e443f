/** Lint and format on all code and tests; types on the source. */
import { buildKernels } from "../kernels.ts";
import { command, succeeds, toolScript } from "../processes.ts";
import { record, tallyOf } from "../tally.ts";

const CHECKS = {
  ESLint: [toolScript("eslint"), "--max-warnings=0", "."],
  Prettier: [toolScript("prettier"), "--check", "--log-level=warn", "."],
  TypeScript: [toolScript("typescript", "tsc")],
  Svelte: [
    toolScript("svelte-check"),
    "--workspace=src-renderer",
    "--tsconfig=./tsconfig.json",
    "--fail-on-warnings",
    "--output=human",
  ],
};

await command(async () => {
  await buildKernels();
  const tallies = Object.entries(CHECKS).map(([name, args]) => {
    console.log(`Checking: ${name}`);
    return tallyOf(succeeds(process.execPath, args));
  });
  return record("check", tallies);
});
