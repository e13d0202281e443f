import { type Command, Option } from "commander";
import { scenarioById } from "../../src-core/analyses/command.ts";
import { AXIS_UNITS, SAMPLE_RATE, VALUE_SCALES } from "../../src-core/scenario/imports/choices.ts";
import { RETRACKERS } from "../../src-core/scenario/fields/estimation.ts";
import { checkOccupancy } from "../../src-core/scenario/imports/occupancy.ts";
import { projectText } from "../../src-core/scenario/project/write.ts";

import { IMPORTED } from "../../src-core/waveforms/kinds/imported.ts";
import { type FileOptions, importFiles } from "./import-files.ts";
import { numberWithin, outOption } from "./options.ts";
import { writeOutput } from "./output.ts";
import { inFile, loadProject } from "../files/read.ts";

type Options = FileOptions & { project: string; scenario?: string; out?: string };

const list = (text: string): string[] => text.split(",").map((item) => item.trim());

const floorLevel = (text: string): Options["floor"] =>
  text === "auto" || text === "none"
    ? text
    : numberWithin({ min: -1e100, max: 1e100, unit: "" })(text.replace(/\s*dB\S*$/i, ""));

function importTable(paths: string[], options: Options): Promise<void> {
  // The project is read whole before it is written, so --out may name it.
  return writeOutput({ out: options.out, inputs: paths }, async () => {
    const project = loadProject(options.project);
    const before = scenarioById(project, options.scenario ?? project.scenarios[0].id);
    const { scenario, notes } = await importFiles(before, paths, options);
    project.scenarios[project.scenarios.indexOf(before)] = scenario;
    try {
      checkOccupancy(project);
      const text = projectText(project);
      process.stderr.write(`${notes.join("\n")}\n`);
      return text;
    } catch (error) {
      throw inFile(paths[0], error);
    }
  });
}

export function define(command: Command): void {
  const units = `${AXIS_UNITS.chip.join(", ")}; ${AXIS_UNITS.spectrum.join(", ")}; then rad or deg for a phase; for noise two of m, cm, mm`;
  command
    .summary("add a waveform or measured noise from a table or NetCDF")
    .description(
      "Read a table, and write the project with it added. What the header does not say, options must.",
    )
    .argument("<file...>", "a table (text, .xlsx, .npy, .mat, .gz), or Level-2 NetCDF files to pool")
    .requiredOption("--project <path>", "the project file to add it to")
    .option("--scenario <id>", "which of its scenarios (default: the first)")
    .addOption(new Option("--as <content>", "what the table holds").choices(["chip", "spectrum", "noise"]))
    .option(
      "--columns <a,b[,c]>",
      "by name or from 1: time, frequency or none, then the values, or I and Q; or wave height, then noise",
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
    .option(
      "--sample-rate <MHz>",
      "for a table with no axis: of the chip, or of the spectrum's FFT",
      numberWithin(SAMPLE_RATE),
    )
    .option(
      "--floor <level>",
      "the noise floor to take off a spectrum, in the table's values; or auto (default) or none",
      floorLevel,
    )
    .option("--keep-scatter", "do not smooth a measured spectrum: its ripple is the waveform's own")
    .option("--symmetrise", "use the mean of the two sides of a spectrum that is not even")
    .option(
      "--peak-factor <dB>",
      "of the transmitted train (default: 0)",
      numberWithin(IMPORTED.peakFactorDb),
    )
    .option("--sheet <name>", "which table of a workbook or a .mat file (default: the first with numbers)")
    .addOption(
      new Option(
        "--retracker <name>",
        "the processing that noise comes from (default: as the file says)",
      ).choices(RETRACKERS),
    )
    .option("--label <text>", "its name (default: the file's)")
    .addOption(outOption("write the project to this file, which may be the same, instead of standard output"))
    .addHelpText(
      "after",
      "\nExample:\n  echobound import chip.csv --project study.echobound --out study.echobound",
    )
    .action(importTable);
}
