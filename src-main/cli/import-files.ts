/** What `echobound import` makes of its files: one table of any kind, or the Level-2 files of some passes. */

import { sheetNotes } from "../../src-core/text/arrays/sheets.ts";
import type { ArrayFile } from "../../src-core/text/arrays/variable.ts";
import {
  addTable,
  refuseIdleOptions,
  type TableOptions,
  unitAmong,
} from "../../src-core/scenario/imports/add.ts";
import { LENGTH_UNITS } from "../../src-core/scenario/imports/noise.ts";
import { type Pass, poolPasses, readPass, type VariablePair } from "../../src-core/scenario/imports/pass.ts";
import { withImported } from "../../src-core/scenario/measured-series.ts";
import type { Retracker, Scenario } from "../../src-core/scenario/types.ts";
import { labelOfFile } from "../../src-core/text/file-name.ts";
import { InputError } from "../../src-core/text/input-error.ts";
import { readTable, refuseLargeTable } from "../../src-core/text/tables/table.ts";
import { withFile } from "../files/read.ts";
import { sheetIn } from "../files/table.ts";

export type FileOptions = Omit<TableOptions, "label"> & {
  label?: string;
  sheet?: string;
  retracker?: Retracker;
};

/** The scenario with the import, and lines that say how the files were read. */
export interface Imported {
  scenario: Scenario;
  notes: string[];
}

const SETTLED_BY: Partial<Record<string, string>> = {
  variables: "Name the two with --columns SWH,NOISE. For a waveform add --as; for echoes use retrack.",
  units: "Give both with --units, such as m,cm.",
};

function passIn(arrays: ArrayFile, options: TableOptions): Pass {
  refuseIdleOptions(options, "noise");
  const { columns, units } = options;
  if (columns && columns.length !== 2)
    throw new InputError("--columns: name two variables, the wave height and the range noise.");
  try {
    return readPass(arrays, {
      variables: columns as VariablePair | undefined,
      units: units?.map((unit) => unitAmong(LENGTH_UNITS, unit)),
    });
  } catch (error) {
    const advice = error instanceof InputError && SETTLED_BY[error.problems[0].path[0]];
    throw advice ? new InputError(`${error.message} ${advice}`) : error;
  }
}

function withPasses(
  scenario: Scenario,
  passes: Pass[],
  fileLabel: string,
  { label, retracker }: FileOptions,
): Imported {
  const pooled = poolPasses(retracker ? passes.map((pass) => ({ ...pass, retracker })) : passes, fileLabel);
  const added = withImported(scenario, { ...pooled.noise, ...(label !== undefined && { label }) });
  const others = pooled.others.map((pair) => `  --columns ${pair.join()}`);
  const offer = others.length > 0 ? ["For the file's other processings:", ...others] : [];
  return { scenario: added.scenario, notes: [pooled.taken, ...pooled.notes, ...added.notes, ...offer] };
}

function withTable(before: Scenario, text: string, options: FileOptions & TableOptions): Imported {
  const scenario = { ...before, waveforms: [...before.waveforms] };
  const notes = addTable(scenario, readTable(text), options);
  const { measuredNoise } = scenario;
  if (!options.retracker) return { scenario, notes };
  if (!measuredNoise || measuredNoise === before.measuredNoise)
    throw new InputError("--retracker applies only to noise.");
  return {
    scenario: { ...scenario, measuredNoise: { ...measuredNoise, retracker: options.retracker } },
    notes,
  };
}

export async function importFiles(
  scenario: Scenario,
  paths: string[],
  options: FileOptions,
): Promise<Imported> {
  const fileLabel = labelOfFile(paths[0]);
  const labelled = { ...options, label: options.label ?? fileLabel };
  const passes: Pass[] = [];
  for (const path of paths) {
    const table = await withFile(
      path,
      async (file) => {
        if (
          file.arrays?.format === "NetCDF" &&
          (options.as ?? "noise") === "noise" &&
          options.sheet === undefined
        ) {
          return void passes.push(passIn(file.arrays, labelled));
        }
        if (paths.length > 1)
          throw new InputError("Only Level-2 NetCDF files can be pooled. Import a table by itself.");
        const sheet = await sheetIn(file, options.sheet);
        const choice = options.sheet === undefined ? sheetNotes(sheet, "--sheet") : [];
        try {
          const added = withTable(scenario, sheet.text, labelled);
          return { ...added, notes: [...choice, ...added.notes] };
        } catch (error) {
          throw error instanceof InputError ? new InputError([error.message, ...choice].join(" ")) : error;
        }
      },
      refuseLargeTable,
    );
    if (table) return table;
  }
  return withPasses(scenario, passes, fileLabel, options);
}
