import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { RETRACKERS } from "../../scenario/limits.ts";
import type { Retracker } from "../../scenario/types.ts";
import { type EchoColumns, echoRow } from "./compute/columns.ts";
import { retrackingSettingsOf, retrackPlanOf } from "./compute/plan.ts";
import { withThreads } from "../../../src-main/engine/threads.ts";
import { type PartPlace, retrackFile } from "./compute/file.ts";
import { rowFormats, summaryText } from "./present/formats.ts";
import { addCsvOptions, type CsvFlags, csvOptionsOf } from "../../../src-main/cli/csv-options.ts";
import { formatOption, jobsOption, outOption } from "../../../src-main/cli/options.ts";
import { streamOutput } from "../../../src-main/cli/output.ts";
import { withProgress } from "../../../src-main/cli/progress.ts";
import { loadProject, scenarioById } from "../../../src-main/files/read.ts";

interface Options extends CsvFlags {
  project: string;
  scenario?: string;
  estimator?: Retracker;
  gates?: { firstGate: number; lastGate: number };
  jobs?: number;
}

/** Each thread has a heap of its own, so more of them are started only on request. */
const DEFAULT_JOBS = 2;

function parseGates(text: string): Options["gates"] {
  const [firstGate, lastGate] =
    /^\s*(\d+)\s*(?:[-–—:]|\.\.)\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (firstGate < lastGate) return { firstGate, lastGate };
  throw new InvalidArgumentError("Give the first gate and a later last one, counted from 0, such as 10-119.");
}

async function retrack(path: string, options: Options): Promise<void> {
  const project = loadProject(options.project);
  const scenario = scenarioById(project, options.scenario ?? project.scenarios[0].id);
  const saved = retrackingSettingsOf(scenario);
  const plan = retrackPlanOf(scenario, {
    ...saved,
    ...options.gates,
    estimator: options.estimator ?? saved.estimator,
  });
  if (options.scenario === undefined && project.scenarios.length > 1) {
    process.stderr.write(
      `Using the first scenario, ${JSON.stringify(scenario.id)}; --scenario picks another.\n`,
    );
  }
  const format = rowFormats(csvOptionsOf(options))[options.format];
  const jobs = options.jobs ?? Math.min(availableParallelism(), DEFAULT_JOBS);
  // Rows that scroll by on the terminal are progress enough, and a bar would be drawn over them.
  const terminal =
    (options.out ?? "-") === "-" && process.stdout.isTTY ? { write: () => {} } : process.stderr;

  await streamOutput({ out: options.out, inputs: [path, options.project] }, async (write) => {
    // The head waits for the first rows, so a file that is refused leaves no output.
    let head = format.head;
    const onEchoes = (columns: EchoColumns, { before }: PartPlace): Promise<void> => {
      const text =
        head + Array.from(columns.status, (_, i) => format.row(echoRow(columns, i, before))).join("");
      head = "";
      return write(text);
    };
    const summary = await withThreads(jobs, (runJob) =>
      withProgress(
        "Retracking",
        (onProgress) => retrackFile(path, plan, { runJob, onProgress, onEchoes, partsAtOnce: 2 * jobs }),
        terminal,
      ),
    );
    await write(format.tail(summary));
    if (options.format === "csv") process.stderr.write(summaryText(summary));
  });
}

export function define(command: Command): void {
  const jobs = jobsOption();
  jobs.description = `how many threads to compute on (default: ${DEFAULT_JOBS})`;
  command
    .summary("fit a retracker to real echoes")
    .description(
      "Fit a retracker to each of a file's averaged power echoes, with the scenario's instrument and first " +
        "waveform, and set the scatter of the wave heights beside the predicted one.",
    )
    .argument("<echoes>", "a table of any size: one echo a row, one linear power a gate")
    .requiredOption("--project <path>", "the project file that describes the instrument")
    .option("--scenario <id>", "which of its scenarios (default: the first)")
    .addOption(
      new Option("--estimator <name>", "the fit (default: as saved in the scenario, else ls3)").choices(
        RETRACKERS,
      ),
    )
    .option(
      "--gates <first-last>",
      "the gates to fit, from 0 (default: as saved in the scenario, else all)",
      parseGates,
    )
    .addOption(formatOption())
    .addOption(outOption())
    .addOption(jobs)
    .addHelpText(
      "after",
      "\nExample:\n  echobound retrack pass.txt --project cryosat.echobound --estimator wls3 --gates 10-119",
    )
    .action(retrack);
  addCsvOptions(command);
}
