import { stat } from "node:fs/promises";
import { isAbsolute, resolve } from "node:path";
import * as z from "zod/mini";
import { InputError } from "../../text/input-error.ts";
import { checkScenario } from "../../scenario/check.ts";
import type { Scenario } from "../../scenario/types.ts";
import { type EchoColumns, joinColumns } from "./compute/columns.ts";
import { retrackPlanOf } from "./compute/plan.ts";
import type { RetrackSummary } from "./compute/summary.ts";
import { inFile } from "../../../src-main/files/read.ts";
import { type PartPlace, pictureEcho, retrackFile } from "./compute/file.ts";
import { LONGEST_PART_BYTES } from "./compute/file-parts.ts";
import type { TaskContext } from "../task.ts";

export interface Retracked {
  summary: RetrackSummary;
  columns: EchoColumns;
  parts: PartPlace[];
}

const PARTS_AT_ONCE = 8;

const count = z.int().check(z.minimum(0));
const withScenario = z.object({ scenario: z.unknown() });
const echoPlace = z.object({
  offset: count,
  length: count.check(z.maximum(LONGEST_PART_BYTES)),
  index: count,
});

function parse<Value>(schema: z.ZodMiniType<Value>, request: unknown): Value {
  const parsed = schema.safeParse(request);
  if (!parsed.success) throw new InputError("The request is not one that this task takes.");
  return parsed.data;
}

const checkRequest = (request: unknown): { scenario: Scenario } => ({
  scenario: checkScenario(parse(withScenario, request).scenario),
});

async function echoPath({ retracking }: Scenario, projectFolder: string | null): Promise<string> {
  if (!retracking?.path) throw new InputError("Choose a file of echoes first.");
  if (!isAbsolute(retracking.path) && projectFolder === null) {
    throw new InputError(
      `${retracking.path} is relative to a project that has no folder yet. Choose the file again.`,
    );
  }
  const path = resolve(projectFolder ?? "", retracking.path);
  // A project can name any path, and reading a pipe or a device might never end.
  const found = await stat(path).catch((error: unknown) => {
    throw inFile(path, error);
  });
  if (!found.isFile()) throw new InputError(`${path}: This is not a file.`);
  return path;
}

export const retrackingTasks = {
  retrack: {
    check: checkRequest,
    async run({ scenario }: { scenario: Scenario }, context: TaskContext): Promise<Retracked> {
      const { runJob, onProgress, projectFolder } = context;
      const plan = retrackPlanOf(scenario);
      const pieces: EchoColumns[] = [];
      const parts: PartPlace[] = [];
      const onEchoes = (columns: EchoColumns, place: PartPlace): void => {
        pieces.push(columns);
        parts.push(place);
      };
      const path = await echoPath(scenario, projectFolder);
      const summary = await retrackFile(path, plan, {
        runJob,
        onProgress,
        onEchoes,
        partsAtOnce: PARTS_AT_ONCE,
      });
      return { summary, columns: joinColumns(pieces), parts };
    },
  },

  echoPicture: {
    check: (request: unknown) => ({ ...checkRequest(request), ...parse(echoPlace, request) }),
    async run(
      request: { scenario: Scenario } & z.infer<typeof echoPlace>,
      { runJob, projectFolder }: TaskContext,
    ) {
      const { scenario, ...place } = request;
      return pictureEcho(await echoPath(scenario, projectFolder), retrackPlanOf(scenario), place, runJob);
    },
  },

  /** Of the scenario's first waveform. */
  waveformPreview: {
    check: checkRequest,
    run: ({ scenario }: { scenario: Scenario }, { runJob }: TaskContext) =>
      runJob("waveformPreview", { instrument: scenario.instrument, shape: scenario.waveforms[0] }),
  },
};
