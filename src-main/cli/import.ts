import { readFileSync, statSync } from "node:fs";
import { basename, extname } from "node:path";
import { type Command, Option } from "commander";
import { scenarioById } from "../../src-core/analyses/command.ts";
import { AXIS_UNITS, VALUE_SCALES } from "../../src-core/scenario/imports/choices.ts";
import { addTable, type TableOptions } from "../../src-core/scenario/imports/add.ts";
import { checkOccupancy } from "../../src-core/scenario/imports/occupancy.ts";
import { projectText } from "../../src-core/scenario/project/write.ts";
import { readTable, refuseLargeTable } from "../../src-core/text/tables/table.ts";
import { decodeText } from "../../src-core/text/decode.ts";
import { IMPORTED } from "../../src-core/waveforms/kinds/imported.ts";
import { numberWithin, outOption } from "./options.ts";
import { writeOutput } from "./output.ts";
import { inFile, loadProject } from "../files/read.ts";

type Options = Omit<TableOptions, "label"> & {
  project: string;
  scenario?: string;
  label?: string;
  out?: string;
};

const list = (text: string): string[] => text.split(",").map((item) => item.trim());

function importTable(path: string, options: Options): Promise<void> {
  // The project is read whole before it is written, so --out may name it.
  return writeOutput({ out: options.out, inputs: [path] }, () => {
    const project = loadProject(options.project);
    const scenario = scenarioById(project, options.scenario ?? project.scenarios[0].id);
    try {
      refuseLargeTable(statSync(path).size);
      const table = readTable(decodeText(readFileSync(path)));
      const notes = addTable(scenario, table, {
        ...options,
        label: options.label ?? basename(path, extname(path)),
      });
      checkOccupancy(project);
      const text = projectText(project);
      process.stderr.write(`${notes.join("\n")}\n`);
      return Promise.resolve(text);
    } catch (error) {
      throw inFile(path, error);
    }
  });
}

export function define(command: Command): void {
  const units = `${AXIS_UNITS.chip.join(", ")}; ${AXIS_UNITS.spectrum.join(", ")}; for noise two of m, cm, mm`;
  command
    .summary("add a waveform or measured noise from a table")
    .description(
      "Read a table, and write the project with it added. What the header does not say, options must.",
    )
    .argument("<table>", "CSV, TSV or text")
    .requiredOption("--project <path>", "the project file to add it to")
    .option("--scenario <id>", "which of its scenarios (default: the first)")
    .addOption(new Option("--as <content>", "what the table holds").choices(["chip", "spectrum", "noise"]))
    .option(
      "--columns <a,b>",
      "by name or from 1: time or frequency, then values; or wave height, then noise",
      list,
    )
    .option("--units <a[,b]>", units, list)
    .addOption(new Option("--values <scale>", "how a waveform's values are given").choices(VALUE_SCALES))
    .option("--as-is", "keep the waveform's own axis, instead of scaling it to the band by the 99% rule")
    .option(
      "--centre <MHz>",
      "the carrier on a spectrum's axis",
      numberWithin({ min: -1e9, max: 1e9, unit: "MHz" }),
    )
    .option("--symmetrise", "use the mean of the two sides of a spectrum that is not even")
    .option(
      "--peak-factor <dB>",
      "of the transmitted train (default: 0)",
      numberWithin(IMPORTED.peakFactorDb),
    )
    .option("--label <text>", "its name (default: the file's)")
    .addOption(outOption("write the project to this file, which may be the same, instead of standard output"))
    .addHelpText(
      "after",
      "\nExample:\n  echobound import chip.csv --project study.echobound --out study.echobound",
    )
    .action(importTable);
}
