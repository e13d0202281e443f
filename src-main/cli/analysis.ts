/** Makes a command of the command line from what an analysis declares. */
import { resolve } from "node:path";
import { type Command as Program, InvalidArgumentError, Option } from "commander";
import {
  type Command,
  type CommandOption,
  type Format,
  FORMATS,
  type CommandContext,
} from "../../src-core/analyses/command.ts";
import type { CsvOptions } from "../../src-core/presentation/csv.ts";
import { InputError } from "../../src-core/text/input-error.ts";
import { enginesThatFit } from "../engine/size.ts";
import { withThreads } from "../engine/threads.ts";
import { withFile, loadProject } from "../files/read.ts";
import { jobsOption, numberWithin, outOption } from "./options.ts";
import { streamOutput, type Write, writeToStdout } from "./output.ts";
import { withProgress } from "./progress.ts";

interface SharedFlags extends CsvOptions {
  project?: string;
  format: Format;
  out?: string;
  jobs?: number;
}

/** Each thread has a heap of its own, so a command that streams starts more only on request. */
const STREAMING_JOBS = 2;

const isToFile = ({ out = "-" }: SharedFlags): boolean => out !== "-";

/** Nobody who writes to results.csv wants a table for the terminal in it. */
function takeFormatFromName(program: Program): void {
  const format = /\.(csv|json)$/i.exec(program.opts<SharedFlags>().out ?? "")?.[1].toLowerCase();
  if (format && program.getOptionValueSource("format") === "default")
    program.setOptionValue("format", format);
}

/** A file is most often for a spreadsheet, and a pipe for a script. */
function csvOptionsOf(flags: SharedFlags, { makes }: Command): CsvOptions {
  const { format, excel, decimalComma } = flags;
  if (!makes && format !== "csv" && (excel || decimalComma)) {
    throw new InputError(`${excel ? "--excel" : "--decimal-comma"} applies only to CSV: add --format csv.`);
  }
  return { excel: excel ?? (!makes && isToFile(flags)), decimalComma };
}

function optionOf({ usage, help, required = false, choices, limit, parse }: CommandOption): Option {
  const option = new Option(usage, help).makeOptionMandatory(required);
  if (choices) return option.choices(choices);
  if (limit) return option.argParser(numberWithin(limit));
  if (!parse) return option;
  return option.argParser((text, earlier) => {
    try {
      return parse(text, earlier as never);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

function run(command: Command, argument: string, flags: SharedFlags): Promise<void> {
  const csv = csvOptionsOf(flags, command);
  const projectPath = flags.project ?? argument;
  const project = loadProject(projectPath);
  const engines = flags.jobs ?? Math.min(enginesThatFit(), command.streams ? STREAMING_JOBS : Infinity);
  // Rows that scroll by on the terminal are progress enough, and a bar would be drawn over them.
  const scrolls = command.streams && !isToFile(flags) && process.stdout.isTTY;
  const terminal = scrolls ? { write: () => {} } : process.stderr;
  const compute: CommandContext["compute"] = (label, work) =>
    withThreads(engines, (runJob) =>
      withProgress(label, (onProgress) => work(runJob, onProgress, engines), terminal),
    );
  const tell = (text: string): void => void process.stderr.write(text);
  const print = isToFile(flags) ? writeToStdout : (text: string) => Promise.resolve(tell(text));
  const inputs = [argument, projectPath];
  const writeAlso = (
    option: string,
    out: string,
    produce: (write: Write) => Promise<void>,
    kept = inputs,
  ) => {
    if (out === "-" || resolve(out) === resolve(flags.out ?? "-"))
      throw new InputError(`${option} needs a file of its own.`);
    return streamOutput({ out, inputs: kept, option }, produce);
  };
  const saveProject: CommandContext["saveProject"] = async (out, make) => {
    const { projectText } = await import("../../src-core/scenario/project/write.ts");
    return writeAlso("--save", out, async (write) => write(projectText(await make())), [argument]);
  };

  return streamOutput({ out: flags.out, inputs }, (write) =>
    command.run(
      {
        project,
        format: flags.format,
        csv,
        withFile,
        compute,
        write,
        print,
        writeAlso,
        tell,
        absolutePath: resolve,
        saveProject,
      },
      flags as never,
      argument,
    ),
  );
}

export function defineAnalysis(program: Program, command: Command): void {
  const {
    name,
    argument = { usage: "<project>", help: "a .echobound file" },
    options = [],
    examples,
  } = command;
  program.summary(command.summary).description(command.description).argument(argument.usage, argument.help);
  for (const option of options) program.addOption(optionOf(option));
  program
    .addOption(new Option("--format <format>", "how to write the results").choices(FORMATS).default("table"))
    .addOption(outOption(command.makes).makeOptionMandatory(!!command.makes))
    .addOption(jobsOption(command.streams ? STREAMING_JOBS : undefined))
    .option("--excel", "CSV with a byte-order mark and CRLF (default with --out)")
    .option("--no-excel", "CSV without them (default on standard output)")
    .option("--decimal-comma", "CSV with decimal commas and semicolons")
    .addHelpText(
      "after",
      ["\nExamples:", ...examples.map((example) => `  echobound ${name} ${example}`)].join("\n"),
    )
    .hook("preAction", command.makes ? () => {} : takeFormatFromName)
    .action((given: string, flags: SharedFlags) => run(command, given, flags));
}
