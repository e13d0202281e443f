/** What the window asks about the files that it is given. Their readers need Node, and stay out of the page. */
import * as z from "zod/mini";
import type { InputFile } from "../../src-core/analyses/input-file.ts";
import { partsOf } from "../../src-core/analyses/retrack/compute/read/file-parts.ts";
import { echoCandidates } from "../../src-core/analyses/retrack/compute/read/variable.ts";
import type { Task, TaskContext } from "../../src-core/analyses/task.ts";
import { chooseSheet, type ChosenSheet } from "../../src-core/text/arrays/sheets.ts";
import { LENGTH_UNITS } from "../../src-core/scenario/imports/noise.ts";
import {
  namedProcessings,
  type Pass,
  type PooledNoise,
  poolPasses,
  readPass,
} from "../../src-core/scenario/imports/pass.ts";
import { noiseCandidates, processingsOf } from "../../src-core/scenario/imports/processings.ts";
import { labelOfFile } from "../../src-core/text/file-name.ts";
import { decodeText } from "../../src-core/text/decode.ts";
import { InputError } from "../../src-core/text/input-error.ts";
import { detectLayout } from "../../src-core/text/tables/layout.ts";
import { linesOf } from "../../src-core/text/tables/lines.ts";
import { refuseLargeTable } from "../../src-core/text/tables/table.ts";
import { sheetIn } from "./table.ts";

function task<Request, Result>(
  schema: z.ZodMiniType<Request>,
  run: (request: Request, context: TaskContext) => Promise<Result>,
): Task<Request, Result, never> {
  return {
    check(request) {
      const checked = schema.safeParse(request);
      if (checked.success) return checked.data;
      throw new InputError("The request names no file.");
    },
    run,
  };
}

export interface FileContent {
  /** What it may hold, the likeliest first. Text that is no table can only be a project. */
  kinds: ("noise" | "echoes" | "table" | "project")[];
  /** The arrays or sheets that could hold echoes. */
  variables: string[];
}

/** A waveform or measured noise has fewer columns, and a waveform in a row has fewer rows. */
const [FEWEST_ECHO_COLUMNS, FEWEST_ECHO_ROWS] = [24, 4];

function kindsOfText(text: string): FileContent["kinds"] {
  if (/^\s*(?:\{|$)/.test(text)) return ["project"];
  const lines = linesOf(text);
  try {
    const isWide = detectLayout(lines).width >= FEWEST_ECHO_COLUMNS && lines.length >= FEWEST_ECHO_ROWS;
    return isWide ? ["echoes"] : ["table", "echoes"];
  } catch (error) {
    if (error instanceof InputError) return ["project"];
    throw error;
  }
}

async function contentOf(file: InputFile, samples: number): Promise<FileContent> {
  const { arrays, sheets } = file;
  if (sheets)
    return { kinds: kindsOfText(chooseSheet(sheets).text), variables: sheets.map(({ name }) => name) };
  if (!arrays) {
    const { value: head } = await partsOf(file).next();
    return { kinds: kindsOfText(head ? decodeText(head.bytes) : ""), variables: [] };
  }
  const candidates = echoCandidates(arrays, samples);
  const variables = candidates.map(({ path }) => path);
  const isWide = candidates.some(({ shape }) => shape.length > 1 && Math.min(...shape) >= FEWEST_ECHO_ROWS);
  if (arrays.format !== "NetCDF") return { kinds: isWide ? ["echoes"] : ["table", "echoes"], variables };
  if (!isWide) return { kinds: ["noise"], variables };
  return { kinds: processingsOf(arrays).length > 0 ? ["noise", "echoes"] : ["echoes"], variables };
}

export interface Passes {
  /** Of the first file, for the user to choose from. */
  candidates: string[];
  processings: ReturnType<typeof namedProcessings>;
  /** One of these two. */
  pooled?: PooledNoise;
  problem?: string;
}

const path = z.string();

export const fileTasks = {
  fileContent: task(z.object({ path, samples: z.int() }), ({ path, samples }, { withFile }) =>
    withFile(path, (file) => contentOf(file, samples)),
  ),

  /** Null for NetCDF where the caller `takesPasses`. */
  sheet: task(
    z.object({ path, sheet: z.optional(z.string()), takesPasses: z.boolean() }),
    ({ path, sheet, takesPasses }, { withFile }): Promise<ChosenSheet | null> =>
      withFile(
        path,
        async (file) => (takesPasses && file.arrays?.format === "NetCDF" ? null : sheetIn(file, sheet)),
        refuseLargeTable,
      ),
  ),

  passes: task(
    z.object({
      paths: z.array(path).check(z.minLength(1)),
      variables: z.optional(z.tuple([z.string(), z.string()])),
      units: z.optional(z.array(z.enum(LENGTH_UNITS))),
    }),
    async ({ paths, ...choices }, { withFile, onProgress }): Promise<Passes> => {
      const passes: Pass[] = [];
      let offer: Passes = { candidates: [], processings: [] };
      try {
        for (const path of paths) {
          await withFile(path, ({ arrays }) => {
            if (arrays?.format !== "NetCDF") throw new InputError("Only Level-2 NetCDF files can be pooled.");
            if (passes.length === 0) {
              offer = {
                candidates: noiseCandidates(arrays).map((variable) => variable.path),
                processings: namedProcessings(arrays),
              };
            }
            return Promise.resolve(passes.push(readPass(arrays, choices)));
          });
          onProgress(passes.length / paths.length);
        }
        return { ...offer, pooled: poolPasses(passes, labelOfFile(paths[0])) };
      } catch (error) {
        if (error instanceof InputError) return { ...offer, problem: error.message };
        throw error;
      }
    },
  ),
};
