import type { Command } from "commander";
import type { OnProgress, RunJob } from "../job.ts";
import { LIMITS } from "../../scenario/limits.ts";
import type { Scenario, SimulationSettings } from "../../scenario/types.ts";
import { simulationResult } from "./compute/result.ts";
import { runSimulation } from "./compute/run.ts";
import {
  DEFAULT_SETTINGS,
  defaultSweep,
  settingsOf,
} from "./compute/settings.ts";
import { simulationCsv } from "./present/table.ts";
import type { SimulationResult } from "./compute/types.ts";
import { escapeControls } from "../../text/format.ts";
import { withThreads } from "../../../src-main/engine/threads.ts";
import { addCsvOptions, csvOptionsOf, type CsvFlags } from "../../../src-main/cli/csv-options.ts";
import { formatOption, jobsOption, numberWithin, outOption } from "../../../src-main/cli/options.ts";
import { writeOutput } from "../../../src-main/cli/output.ts";
import { withProgress } from "../../../src-main/cli/progress.ts";
import { loadProject, scenarioById } from "../../../src-main/files/read.ts";
import { simulationText } from "./present/terminal.ts";
import { printWarnings } from "../../../src-main/cli/warnings.ts";

interface Flags extends CsvFlags {
  trials?: number;
  seed?: number;
  sweep?: boolean;
  scenario?: string;
  jobs?: number;
}

const EXAMPLES = `
Examples:
  echobound simulate examples/paper.echobound
  echobound simulate my.echobound --trials 2000 --seed 7 --format json
  echobound simulate my.echobound --sweep --format csv --out threshold.csv`;

function settingsFor(scenario: Scenario, { trials, seed, sweep }: Flags): SimulationSettings {
  const saved = settingsOf(scenario);
  const q0Db = sweep === false ? undefined : (saved.q0Db ?? (sweep ? defaultSweep(scenario) : undefined));
  return { trials: trials ?? saved.trials, seed: seed ?? saved.seed, q0Db };
}

async function simulateAll(
  scenarios: Scenario[],
  flags: Flags,
  runJob: RunJob,
  onProgress: OnProgress,
): Promise<SimulationResult[]> {
  const results: SimulationResult[] = [];
  for (const [index, scenario] of scenarios.entries()) {
    const simulation = await runSimulation(scenario, settingsFor(scenario, flags), runJob, (fraction) =>
      onProgress((index + fraction) / scenarios.length),
    );
    results.push(simulationResult(scenario, simulation));
  }
  return results;
}

async function simulate(path: string, flags: Flags): Promise<void> {
  const csvOptions = csvOptionsOf(flags);
  const project = loadProject(path);
  const scenarios =
    flags.scenario === undefined ? project.scenarios : [scenarioById(project, flags.scenario)];
  await writeOutput({ out: flags.out, inputs: [path] }, async () => {
    const results = await withProgress("Simulating", (onProgress) =>
      withThreads(flags.jobs, (runJob) => simulateAll(scenarios, flags, runJob, onProgress)),
    );
    if (flags.format === "json")
      return `${escapeControls(JSON.stringify({ scenarios: results }, null, 2))}\n`;
    if (flags.format === "table")
      return results.map((result, i) => simulationText(scenarios[i], result)).join("\n");
    printWarnings(results);
    return simulationCsv(results, csvOptions);
  });
}

export function define(command: Command): void {
  const saved = (fallback: number): string => `(default: the project's, or ${fallback})`;
  command
    .summary("check the bounds on simulated echoes")
    .description(
      "Simulate echoes at each scenario's operating point, measure their range with the optimal estimator and the " +
        "scenario's retrackers, and set the errors beside the bound and the predictions.",
    )
    .argument("<project>", "a .echobound file")
    .option(
      "--trials <n>",
      `trials for each waveform and level ${saved(DEFAULT_SETTINGS.trials)}`,
      numberWithin(LIMITS.trials),
    )
    .option(
      "--seed <n>",
      `the same seed gives the same numbers ${saved(DEFAULT_SETTINGS.seed)}`,
      numberWithin(LIMITS.seed),
    )
    .option("--sweep", "also simulate weak echoes to find the threshold, if the project names no levels")
    .option("--no-sweep", "leave out the project's further levels")
    .option("--scenario <id>", "only this scenario")
    .addOption(formatOption())
    .addOption(outOption())
    .addOption(jobsOption());
  addCsvOptions(command).addHelpText("after", EXAMPLES).action(simulate);
}
