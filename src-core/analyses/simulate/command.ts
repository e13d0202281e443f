import { SIMULATION } from "../../scenario/fields/estimation.ts";
import { scenarioName } from "../../scenario/name.ts";
import { type Command, scenarioById } from "../command.ts";
import { terminalText, warningsText } from "../../presentation/terminal.ts";
import type { Scenario, SimulationSettings } from "../../scenario/types.ts";
import { plainSimulation, simulationResult } from "./compute/result.ts";
import { runSimulation } from "./compute/run.ts";
import { DEFAULT_SETTINGS, defaultSweep, settingsOf } from "./compute/settings.ts";
import { operatingErrors, simulationCsv, sweepErrors } from "./present/table.ts";
import type { SimulationResult } from "./compute/types.ts";
import { escapeControls } from "../../text/format.ts";
import { bullets, heading, tableBlocks, warningBlocks } from "../../presentation/block.ts";

interface Flags {
  trials?: number;
  seed?: number;
  sweep?: boolean;
  scenario?: string;
}

function settingsFor(scenario: Scenario, { trials, seed, sweep }: Flags): SimulationSettings {
  const saved = settingsOf(scenario);
  const q0Db = sweep === false ? undefined : (saved.q0Db ?? (sweep ? defaultSweep(scenario) : undefined));
  return { trials: trials ?? saved.trials, seed: seed ?? saved.seed, q0Db };
}

/** The findings, then the numbers, then the warnings. */
const summaryText = (scenario: Scenario, result: SimulationResult): string =>
  terminalText([
    heading(scenarioName(scenario), 2),
    ...bullets(result.findings),
    ...tableBlocks(operatingErrors(scenario, result), sweepErrors(scenario, result)),
    ...warningBlocks(result.warnings),
  ]);

const saved = (fallback: number): string => `(default: the project's, or ${fallback})`;

export const command: Command<Flags> = {
  name: "simulate",
  summary: "check the bounds on simulated echoes",
  description:
    "Simulate echoes at each scenario's operating point, measure their range with the optimal estimator and the " +
    "scenario's retrackers, and set the errors beside the bound and the predictions. Correlated pulses are flown " +
    "over a moving sea; the estimator still takes them one by one, so it has a prediction of its own.",
  options: [
    {
      usage: "--trials <n>",
      help: `trials for each waveform and level ${saved(DEFAULT_SETTINGS.trials)}`,
      limit: SIMULATION.trials,
    },
    {
      usage: "--seed <n>",
      help: `the same seed gives the same numbers ${saved(DEFAULT_SETTINGS.seed)}`,
      limit: SIMULATION.seed,
    },
    {
      usage: "--sweep",
      help: "also simulate weak echoes to find the threshold, if the project names no levels",
    },
    { usage: "--no-sweep", help: "leave out the project's further levels" },
    { usage: "--scenario <id>", help: "only this scenario" },
  ],
  examples: [
    "examples/paper.echobound",
    "my.echobound --trials 2000 --seed 7 --format json",
    "my.echobound --sweep --format csv --out threshold.csv",
  ],
  async run({ project, format, csv, compute, write, tell }, flags) {
    const scenarios =
      flags.scenario === undefined ? project.scenarios : [scenarioById(project, flags.scenario)];
    const results: SimulationResult[] = [];
    await compute("Simulating", async (runJob, onProgress) => {
      for (const scenario of scenarios) {
        const onShare = (share: number): void => onProgress((results.length + share) / scenarios.length);
        const simulation = await runSimulation(scenario, settingsFor(scenario, flags), runJob, onShare);
        results.push(simulationResult(scenario, simulation));
      }
    });
    if (format === "json")
      return write(
        `${escapeControls(JSON.stringify({ scenarios: results.map(plainSimulation) }, null, 2))}\n`,
      );
    if (format === "table")
      return write(results.map((result, i) => summaryText(scenarios[i], result)).join("\n"));
    tell(warningsText(results));
    return write(simulationCsv(results, csv));
  },
};
