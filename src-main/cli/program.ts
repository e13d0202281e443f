import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import type { Analysis } from "../../src-core/analyses/analysis.ts";
import { ANALYSES } from "../../src-core/analyses/index.ts";
import { InputError, messageOf } from "../../src-core/text/input-error.ts";
import { defineAnalysis } from "./analysis.ts";

const EXIT = { success: 0, failure: 1, badInput: 2 };

/** The commands that are no analysis. Their code is loaded only when it is needed, so that `run` does not wait for it. */
const OTHER_COMMANDS: Record<string, () => Promise<{ define: (command: Command) => void }>> = {
  new: () => import("./new.ts"),
  report: () => import("./report.ts"),
  import: () => import("./import.ts"),
};

const HELP_FOOTER = `
Results go to standard output and messages to standard error.
Exit status: 0 for success, 2 for bad input, 1 for anything else.`;

async function buildProgram(commandName: string | undefined): Promise<Command> {
  const program = new Command("echobound")
    .description(
      "Which probing waveform measures height most precisely? Bounds for satellite radar altimeters.",
    )
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help of a command")
    .addHelpText("afterAll", HELP_FOOTER)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "echobound:")) })
    .exitOverride();
  for (const { command } of Object.values<Analysis>(ANALYSES)) {
    if (command) defineAnalysis(program.command(command.name), command);
  }
  if (program.commands.some((command) => command.name() === commandName)) return program;
  for (const [name, load] of Object.entries(OTHER_COMMANDS)) (await load()).define(program.command(name));
  return program;
}

function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  const isFault = error instanceof Error && !(error instanceof InputError) && !("syscall" in error);
  const text = isFault ? error.stack : messageOf(error);
  process.stderr.write(`echobound: ${text}\n`);
  return error instanceof InputError ? EXIT.badInput : EXIT.failure;
}

export async function runProgram(args: string[]): Promise<void> {
  try {
    const program = await buildProgram(args[0]);
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
