import { ECHO_SCALES, RETRACKERS } from "../../scenario/fields/estimation.ts";
import { InputError } from "../../text/input-error.ts";
import { type Command, scenarioById } from "../command.ts";
import type { Retracker, Scenario } from "../../scenario/types.ts";
import { type EchoColumns, echoRow, rowFieldsOf } from "./compute/columns.ts";
import { type EchoScale, retrackingSettingsOf, retrackPlanOf } from "./compute/plan.ts";
import { type PartPlace, retrackFile } from "./compute/file.ts";
import type { RetrackSummary } from "./compute/summary.ts";
import { fileNameOf } from "../../text/file-name.ts";
import { savedResultOf } from "./saved.ts";
import { rowFormats, summaryText } from "./present/formats.ts";

interface Flags {
  scenario?: string;
  estimator?: Retracker;
  gates?: Range;
  columns?: Range;
  variable?: string;
  values?: EchoScale;
  save?: string;
}

type Range = [first: number, last: number];

const rangeFrom =
  (least: number, advice: string) =>
  (text: string): Range => {
    const [first, last] = /^\s*(\d+)\s*(?:[-–—:]|\.\.)\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
    if (first >= least && first < last) return [first, last];
    throw new InputError(advice);
  };

/** How the scenario's own file is laid out says nothing of another. */
function settingsOf(
  scenario: Scenario,
  path: string,
  { estimator, gates, columns, variable, values }: Flags,
) {
  const saved = retrackingSettingsOf(scenario);
  const own = saved.path !== undefined && fileNameOf(saved.path) === fileNameOf(path) ? saved : undefined;
  const { samples } = scenario.sampling;
  if (columns && columns[1] - columns[0] + 1 !== samples) {
    throw new InputError(
      `--columns names ${columns[1] - columns[0] + 1} gates, but the scenario has ${samples} samples. Name all of the ` +
        "window's gates, and choose those to fit with --gates.",
    );
  }
  const [firstGate, lastGate] = gates ?? [saved.firstGate, saved.lastGate];
  return {
    estimator: estimator ?? saved.estimator,
    firstGate,
    lastGate,
    values: values ?? own?.values,
    variable: variable ?? own?.variable,
    firstColumn: columns?.[0] ?? own?.firstColumn,
  };
}

export const command: Command<Flags> = {
  name: "retrack",
  summary: "fit a retracker to real echoes",
  description:
    "Fit a retracker to each of a file's averaged power echoes, with the scenario's instrument and first " +
    "waveform, and set the scatter of the wave heights beside the predicted one.",
  argument: {
    usage: "<echoes>",
    help: "a table of any size, a Level-1b NetCDF file, .npy, .mat, .xlsx or .gz",
  },
  options: [
    { usage: "--project <path>", help: "the project file that describes the instrument", required: true },
    { usage: "--scenario <id>", help: "which of its scenarios (default: the first)" },
    {
      usage: "--estimator <name>",
      help: "the fit, which sar3 cannot be (default: as saved in the scenario, else ls3)",
      choices: RETRACKERS,
    },
    {
      usage: "--gates <first-last>",
      help: "the gates to fit, from 0 (default: as saved in the scenario, else all)",
      parse: rangeFrom(0, "Give the first gate and a later last one, counted from 0, such as 10-119."),
    },
    {
      usage: "--columns <first-last>",
      help: "the columns that are gates, from 1 (default: as the header shows, else all)",
      parse: rangeFrom(1, "Give the first column and a later last one, counted from 1, such as 4-131."),
    },
    {
      usage: "--variable <path>",
      help: "the array or sheet that holds the echoes (default: found by name and shape)",
    },
    {
      usage: "--values <scale>",
      help: "how the power is given (default: as the file says, else linear)",
      choices: Object.keys(ECHO_SCALES),
    },
    {
      usage: "--save <path>",
      help: "also write the project, with this fit and its summary for the report; it may be the same file",
    },
  ],
  examples: [
    "pass.txt --project cryosat.echobound --estimator wls3 --gates 10-119",
    "l1b.nc --project sentinel-6.echobound --estimator ls4 --out fits.csv",
  ],
  streams: true,
  async run(
    { project, format, csv, withFile, compute, write, tell, absolutePath, saveProject },
    flags,
    path,
  ) {
    const scenario = scenarioById(project, flags.scenario ?? project.scenarios[0].id);
    const settings = settingsOf(scenario, path, flags);
    const plan = retrackPlanOf(scenario, settings);
    if (flags.scenario === undefined && project.scenarios.length > 1) {
      tell(`Using the first scenario, ${JSON.stringify(scenario.id)}; --scenario picks another.\n`);
    }

    const rows = rowFormats(csv)[format];
    // The head waits for the first rows, so a file that is refused leaves no output.
    let hasHead = false;
    const onEchoes = (columns: EchoColumns, { before }: PartPlace): Promise<void> => {
      const fields = rowFieldsOf(columns);
      const head = hasHead ? "" : rows.head(fields);
      hasHead = true;
      return write(
        head + Array.from(columns.status, (_, i) => rows.row(echoRow(columns, i, before), fields)).join(""),
      );
    };
    async function fit(): Promise<RetrackSummary> {
      const summary = await compute("Retracking", (runJob, onProgress, engines) =>
        withFile(path, (file) =>
          retrackFile(file, plan, { runJob, onProgress, onEchoes, partsAtOnce: 2 * engines }),
        ),
      );
      await write(rows.tail(summary));
      if (format === "csv") tell(summaryText(summary));
      return summary;
    }
    if (flags.save === undefined) return void (await fit());
    await saveProject(flags.save, async () => {
      const retracking = { path: absolutePath(path), ...settings, estimator: plan.estimator };
      const result = savedResultOf({ ...scenario, retracking }, await fit());
      const fitted = { ...scenario, retracking: { ...retracking, result } };
      return { ...project, scenarios: project.scenarios.map((own) => (own === scenario ? fitted : own)) };
    });
  },
};
