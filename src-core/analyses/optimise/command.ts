import { errorOf, under } from "../../fields/problems.ts";
import { type Block, heading, tableBlocks, warningBlocks } from "../../presentation/block.ts";
import { terminalText, warningsText } from "../../presentation/terminal.ts";
import { OPTIMISE } from "../../scenario/fields/optimise.ts";
import { foundIn, OPTIMUM_ID, withFound } from "../../scenario/optimum.ts";
import { projectText } from "../../scenario/project/write.ts";
import type { Project, Scenario } from "../../scenario/types.ts";
import { escapeControls, quote } from "../../text/format.ts";
import { InputError } from "../../text/input-error.ts";
import { type Command, type CommandContext, scenarioById } from "../command.ts";
import type { OnProgress, RunJob } from "../job.ts";
import { samplingOf } from "./compute/pulse.ts";
import { checkSearch, searchOptimum } from "./compute/search.ts";
import { type Outcome, outcomeOf, plainOutcome } from "./outcome.ts";
import { pulseText } from "./present/pulse.ts";
import { samplesCsv } from "./present/samples.ts";
import { BEST_FOUND, verdictBlocks } from "./present/summary.ts";
import { casesCsv, casesTable } from "./present/tables.ts";

interface Flags {
  scenario?: string;
  share?: number;
  seas?: "operating" | "all";
  pulseLength?: number;
  sampleRate?: number;
  samples?: string;
}

type Done = Outcome & { scenario: Scenario };

/** Of a scenario's progress. */
const SEARCH_SHARE = 0.7;

/** The options are kept in the project, which must say what its waveform was found for. */
function withFlags(scenario: Scenario, { share, seas, pulseLength, sampleRate }: Flags): Scenario {
  const given = Object.entries({
    outOfBandShare: share,
    seas,
    pulseLengthUs: pulseLength,
    sampleRateMHz: sampleRate,
  }).filter(([, value]) => value !== undefined);
  return given.length > 0
    ? { ...scenario, optimise: { ...scenario.optimise, ...Object.fromEntries(given) } }
    : scenario;
}

/** Every scenario is checked before any is searched. */
function chosenIn(project: Project, flags: Flags): Scenario[] {
  const chosen = flags.scenario === undefined ? project.scenarios : [scenarioById(project, flags.scenario)];
  if (flags.samples !== undefined && chosen.length > 1)
    throw new InputError(
      "--samples writes one pulse, and the project has several scenarios. Choose one with --scenario.",
    );
  return chosen.map((given) => {
    const scenario = withFlags(given, flags);
    try {
      checkSearch(scenario);
      if ((flags.samples ?? flags.pulseLength ?? flags.sampleRate) !== undefined) samplingOf(scenario);
      return scenario;
    } catch (error) {
      throw error instanceof InputError
        ? errorOf(under(["scenarios", project.scenarios.indexOf(given)], error.problems))
        : error;
    }
  });
}

async function optimiseAll(scenarios: Scenario[], runJob: RunJob, onProgress: OnProgress): Promise<Done[]> {
  const done: Done[] = [];
  for (const given of scenarios) {
    const report = (fraction: number) => onProgress((done.length + fraction) / scenarios.length);
    const scenario = withFound(
      given,
      await searchOptimum(given, runJob, (fraction) => report(SEARCH_SHARE * fraction)),
    );
    const outcome = await outcomeOf(scenario, runJob, (fraction) =>
      report(SEARCH_SHARE + (1 - SEARCH_SHARE) * fraction),
    );
    done.push({ scenario, ...outcome });
  }
  return done;
}

const blocksOf = ({ scenario, optimum, pulse }: Done): Block[] => [
  heading(scenario.name ? `${scenario.name} [${scenario.id}]` : scenario.id, 2),
  ...verdictBlocks(optimum),
  ...tableBlocks(casesTable(scenario, optimum)),
  ...(pulse ? [{ message: pulseText(scenario, pulse) }] : []),
  ...warningBlocks(optimum.warnings),
];

function resultsText(done: Done[], { format, csv, tell }: CommandContext): string {
  if (format === "json")
    return `${escapeControls(JSON.stringify({ scenarios: done.map(plainOutcome) }, null, 2))}\n`;
  if (format === "table") return terminalText([...done.flatMap(blocksOf), { message: BEST_FOUND }]);
  const optima = done.map(({ optimum }) => optimum);
  tell(warningsText(optima));
  return casesCsv(optima, csv);
}

export const command: Command<Flags> = {
  name: "optimise",
  summary: "find the best waveform",
  description:
    "Search for the spectrum with the lowest range bound within each scenario's limits. Write the project with it " +
    `added as the waveform "${OPTIMUM_ID}", and print how it does against the others.`,
  makes: "write the project, with the waveform added, to this file",
  options: [
    { usage: "--scenario <id>", help: "only this scenario" },
    {
      usage: "--share <share>",
      help: `the most power outside the band, from 0 to 1 (default: the project's, or ${OPTIMISE.outOfBandShare.default})`,
      limit: OPTIMISE.outOfBandShare,
    },
    {
      usage: "--seas <which>",
      help: "where it is to be best (default: the project's, or operating)",
      choices: Object.keys(OPTIMISE.seas.options),
    },
    {
      usage: "--pulse-length <µs>",
      help: "of the pulse to send (default: the project's, or the link budget's)",
      limit: OPTIMISE.pulseLengthUs,
    },
    {
      usage: "--sample-rate <MHz>",
      help: "of that pulse (default: the project's, or enough for the spectrum)",
      limit: OPTIMISE.sampleRateMHz,
    },
    { usage: "--samples <path>", help: "write that pulse's I and Q samples to this file, as CSV" },
  ],
  examples: [
    "my.echobound --out best.echobound",
    "my.echobound --share 0.005 --seas all --out best.echobound --format json",
    "my.echobound --scenario ku --pulse-length 50 --samples pulse.csv --out best.echobound",
  ],
  async run(context, flags) {
    const { project, csv, compute, write, print, writeAlso, tell } = context;
    const chosen = chosenIn(project, flags);

    async function optimise(writeSamples?: (text: string) => Promise<void>): Promise<void> {
      const done = await compute("Searching", (runJob, onProgress) =>
        optimiseAll(chosen, runJob, onProgress),
      );
      const [{ pulse, scenario: first, optimum }] = done;
      // The search's own spectrum may need more samples than could be foreseen, and this says so.
      if (writeSamples && !pulse) samplingOf(first, optimum.waveform);
      if (writeSamples && pulse)
        await writeSamples(
          samplesCsv({ chirp: pulse.design.chirp, sampleRateMHz: pulse.facts.sampleRateMHz, options: csv }),
        );
      const scenarios = project.scenarios.map(
        (scenario) => done.find((one) => one.scenario.id === scenario.id)?.scenario ?? scenario,
      );
      await write(projectText({ ...project, scenarios }));
      for (const { id } of chosen.filter(
        (one) => !foundIn(one) && one.waveforms.some(({ id }) => id === OPTIMUM_ID),
      ))
        tell(
          `The waveform "${OPTIMUM_ID}" of ${quote(id)} did not come from a search, so it is kept under another id.\n`,
        );
      await print(resultsText(done, context));
    }
    return flags.samples === undefined ? optimise() : writeAlso("--samples", flags.samples, optimise);
  },
};
