/** Counts passes and failures over several runners, and over the commands that CI runs one after another. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";
import { succeeds, toolScript } from "./processes.ts";

export interface Tally {
  passed: number;
  failed: number;
  skipped: number;
}

const RESULTS = join(ROOT, "test-results");
const TALLIES = join(RESULTS, "tallies");

const readJson = (path: string): unknown => JSON.parse(readFileSync(path, "utf8"));

export const tallyOf = (passed: boolean): Tally => ({
  passed: Number(passed),
  failed: Number(!passed),
  skipped: 0,
});

/** A runner that fails outside any test, or runs none, counts as one failure. */
function runAndCount<Report>(
  name: string,
  run: (reportPath: string) => boolean,
  count: (report: Report) => Tally,
): Tally {
  const reportPath = join(RESULTS, `${name}.json`);
  rmSync(reportPath, { force: true });
  const succeeded = run(reportPath);
  if (!existsSync(reportPath)) return tallyOf(false);
  const tally = count(readJson(reportPath) as Report);
  return succeeded && tally.passed > 0 ? tally : { ...tally, failed: Math.max(1, tally.failed) };
}

export function runVitest(args: string[] = []): Tally {
  return runAndCount<Record<`num${"Passed" | "Failed" | "Pending"}Tests`, number>>(
    "vitest",
    (report) =>
      succeeds(process.execPath, [
        toolScript("vitest"),
        "run",
        "--reporter=default",
        "--reporter=json",
        `--outputFile=${report}`,
        ...args,
      ]),
    (report) => ({
      passed: report.numPassedTests,
      failed: report.numFailedTests,
      skipped: report.numPendingTests,
    }),
  );
}

export function runPlaywright(args: string[] = []): Tally {
  return runAndCount<{ stats: Record<"expected" | "unexpected" | "flaky" | "skipped", number> }>(
    "playwright",
    (report) =>
      succeeds(
        process.execPath,
        [toolScript("@playwright/test", "playwright"), "test", "--reporter=list,json", ...args],
        {
          env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
        },
      ),
    ({ stats }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skipped: stats.skipped,
    }),
  );
}

function print(tallies: Tally[]): Tally {
  const sum = (key: keyof Tally) => tallies.reduce((total, tally) => total + tally[key], 0);
  const total = { passed: sum("passed"), failed: sum("failed"), skipped: sum("skipped") };
  console.log(
    `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ""}`,
  );
  return total;
}

/** Prints a command's total and keeps it for `printRecorded`. Says whether all passed. */
export function record(commandName: string, tallies: Tally[]): boolean {
  const total = print(tallies);
  mkdirSync(TALLIES, { recursive: true });
  writeFileSync(join(TALLIES, commandName), JSON.stringify(total));
  return total.failed === 0;
}

/** A command that stopped before recording anything counts as one failure. */
export function printRecorded(commandNames: string[]): boolean {
  const paths = commandNames.map((name) => join(TALLIES, name));
  return (
    print(paths.map((path) => (existsSync(path) ? (readJson(path) as Tally) : tallyOf(false)))).failed === 0
  );
}
