import { RETRACKERS } from "../../scenario/fields/estimation.ts";
import { InputError } from "../../text/input-error.ts";
import { type Command, scenarioById } from "../command.ts";
import type { Retracker } from "../../scenario/types.ts";
import { type EchoColumns, echoRow } from "./compute/columns.ts";
import { retrackingSettingsOf, retrackPlanOf } from "./compute/plan.ts";
import { type PartPlace, retrackFile } from "./compute/file.ts";
import { rowFormats, summaryText } from "./present/formats.ts";

interface Flags {
  scenario?: string;
  estimator?: Retracker;
  gates?: { firstGate: number; lastGate: number };
}

function parseGates(text: string): Flags["gates"] {
  const [firstGate, lastGate] =
    /^\s*(\d+)\s*(?:[-–—:]|\.\.)\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (firstGate < lastGate) return { firstGate, lastGate };
  throw new InputError("Give the first gate and a later last one, counted from 0, such as 10-119.");
}

export const command: Command<Flags> = {
  name: "retrack",
  summary: "fit a retracker to real echoes",
  description:
    "Fit a retracker to each of a file's averaged power echoes, with the scenario's instrument and first " +
    "waveform, and set the scatter of the wave heights beside the predicted one.",
  argument: { usage: "<echoes>", help: "a table of any size: one echo a row, one linear power a gate" },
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
      parse: parseGates,
    },
  ],
  examples: ["pass.txt --project cryosat.echobound --estimator wls3 --gates 10-119"],
  streams: true,
  async run({ project, format, csv, withFile, compute, write, tell }, flags, path) {
    const scenario = scenarioById(project, flags.scenario ?? project.scenarios[0].id);
    const saved = retrackingSettingsOf(scenario);
    const plan = retrackPlanOf(scenario, {
      ...saved,
      ...flags.gates,
      estimator: flags.estimator ?? saved.estimator,
    });
    if (flags.scenario === undefined && project.scenarios.length > 1) {
      tell(`Using the first scenario, ${JSON.stringify(scenario.id)}; --scenario picks another.\n`);
    }

    const rows = rowFormats(csv)[format];
    // The head waits for the first rows, so a file that is refused leaves no output.
    let head = rows.head;
    const onEchoes = (columns: EchoColumns, { before }: PartPlace): Promise<void> => {
      const text =
        head + Array.from(columns.status, (_, i) => rows.row(echoRow(columns, i, before))).join("");
      head = "";
      return write(text);
    };
    const summary = await compute("Retracking", (runJob, onProgress, engines) =>
      withFile(path, (file) =>
        retrackFile(file, plan, { runJob, onProgress, onEchoes, partsAtOnce: 2 * engines }),
      ),
    );
    await write(rows.tail(summary));
    if (format === "csv") tell(summaryText(summary));
  },
};
