/** An analysis on the command line. Every such command also takes --format, --out, --jobs and the CSV options. */
import type { Limit } from "../fields/limit.ts";
import { wrongChoice } from "../fields/schema.ts";
import type { CsvOptions } from "../presentation/csv.ts";
import type { Project, Scenario } from "../scenario/types.ts";
import { InputError } from "../text/input-error.ts";
import type { WithFile } from "./input-file.ts";
import type { OnProgress, RunJob } from "./job.ts";

export const FORMATS = ["table", "json", "csv"] as const;
export type Format = (typeof FORMATS)[number];

export interface CommandOption {
  /** As the help shows it: "--trials <n>". */
  usage: string;
  help: string;
  required?: boolean;
  choices?: readonly string[];
  /** Makes it a number. */
  limit?: Limit;
  /** Throws an InputError. `earlier` is what it gave before, for an option that is repeated. */
  parse?: (text: string, earlier: never) => unknown;
}

export interface CommandContext {
  /** The argument's, or that of --project where the command has this option. */
  project: Project;
  format: Format;
  csv: CsvOptions;
  withFile: WithFile;
  /** Starts the engines, and shows the progress under this label. */
  compute: <Result>(
    label: string,
    work: (runJob: RunJob, onProgress: OnProgress, engines: number) => Promise<Result>,
  ) => Promise<Result>;
  /** To standard output, or to --out. */
  write: (text: string) => Promise<void>;
  absolutePath: (path: string) => string;
  /** For --save: checks that the file can be written, and then writes the project that `make` gives. */
  saveProject: (path: string, make: () => Promise<Project>) => Promise<void>;
  /** For the results of a command that `makes` a file: to standard output, unless that has the file. */
  print: (text: string) => Promise<void>;
  /** Checks the path that a further option names, then runs `produce`, and keeps the file only if that succeeds. */
  writeAlso: (
    option: string,
    path: string,
    produce: (write: CommandContext["write"]) => Promise<void>,
  ) => Promise<void>;
  /** To standard error. */
  tell: (text: string) => void;
}

export interface Command<Flags = never> {
  name: string;
  summary: string;
  description: string;
  /** Default: the project file. */
  argument?: { usage: string; help: string };
  options?: CommandOption[];
  /** For a command whose --out is needed, and takes something other than its results: that option's help. */
  makes?: string;
  examples: string[];
  /** Whether it writes as it computes, so that its memory stays flat however long the input. */
  streams?: boolean;
  run(context: CommandContext, flags: Flags, argument: string): Promise<void>;
}

/** The scenario that --scenario names. */
export function scenarioById({ scenarios }: Project, id: string): Scenario {
  const scenario = scenarios.find((candidate) => candidate.id === id);
  if (scenario) return scenario;
  throw new InputError(
    `--scenario: ${wrongChoice(
      id,
      scenarios.map((candidate) => candidate.id),
    )}`,
  );
}
