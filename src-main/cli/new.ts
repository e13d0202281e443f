import { type Command, Option } from "commander";
import { PRESETS } from "../../src-core/scenario/presets.ts";
import { newProject } from "../../src-core/scenario/project/new.ts";
import { projectText } from "../../src-core/scenario/project/write.ts";
import { outOption } from "./options.ts";
import { writeOutput } from "./output.ts";

const width = Math.max(...PRESETS.map(({ id }) => id.length));
const PRESET_LINES = PRESETS.map(({ id, name }) => `  ${id.padEnd(width)}  ${name}`).join("\n");

export function define(command: Command): void {
  command
    .summary("start a project from a preset")
    .description("Write the project that File → New makes, with a preset's instrument.")
    .addOption(new Option("--preset <id>", "the instrument").choices(PRESETS.map(({ id }) => id)))
    .addOption(outOption())
    .addHelpText(
      "after",
      `\nPresets:\n${PRESET_LINES}\n\nExample:\n  echobound new --preset jason --out jason.echobound`,
    )
    .action(({ preset, out }: { preset?: string; out?: string }) =>
      writeOutput({ out, inputs: [] }, () => Promise.resolve(projectText(newProject(preset)))),
    );
}
