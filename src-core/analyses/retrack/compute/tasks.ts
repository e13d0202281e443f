/** The window keeps every echo's result, and reads an echo again to draw it. */
import * as z from "zod/mini";
import type { Scenario } from "../../../scenario/types.ts";
import { InputError } from "../../../text/input-error.ts";
import { checkScenarioRequest, scenarioTask, type Task } from "../../task.ts";
import { type EchoColumns, joinColumns } from "./columns.ts";
import { LONGEST_PART_BYTES } from "./read/file-parts.ts";
import { type PartPlace, pictureEcho, retrackFile } from "./file.ts";
import type { EchoPicture } from "./part.ts";
import { retrackPlanOf } from "./plan.ts";
import type { RetrackSummary } from "./summary.ts";

export interface Retracked {
  summary: RetrackSummary;
  columns: EchoColumns;
  parts: PartPlace[];
}

const PARTS_AT_ONCE = 8;

const count = z.int().check(z.minimum(0));
const echoPlace = z.object({
  offset: count,
  length: count.check(z.maximum(LONGEST_PART_BYTES)),
  index: count,
});

function echoPath({ retracking }: Scenario): string {
  if (!retracking?.path) throw new InputError("Choose a file of echoes first.");
  return retracking.path;
}

export const retrackTask = scenarioTask(
  async (scenario, runJob, onProgress, { withFile }): Promise<Retracked> => {
    const plan = retrackPlanOf(scenario);
    const pieces: EchoColumns[] = [];
    const parts: PartPlace[] = [];
    const onEchoes = (columns: EchoColumns, place: PartPlace): void => {
      pieces.push(columns);
      parts.push(place);
    };
    const summary = await withFile(echoPath(scenario), (file) =>
      retrackFile(file, plan, { runJob, onProgress, onEchoes, partsAtOnce: PARTS_AT_ONCE }),
    );
    return { summary, columns: joinColumns(pieces), parts };
  },
);

export const echoPictureTask: Task<{ scenario: Scenario } & z.infer<typeof echoPlace>, EchoPicture> = {
  check(request) {
    const place = echoPlace.safeParse(request);
    if (!place.success) throw new InputError("The request names no place in the file.");
    return { ...checkScenarioRequest(request), ...place.data };
  },
  async run({ scenario, ...place }, { runJob, withFile }) {
    const plan = retrackPlanOf(scenario);
    return withFile(echoPath(scenario), (file) => pictureEcho(file, plan, place, runJob));
  },
};
