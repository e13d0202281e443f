import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { echoRow } from "../../../../../src-core/analyses/retrack/compute/columns.ts";
import { echoPictureTask, retrackTask } from "../../../../../src-core/analyses/retrack/compute/tasks.ts";
import { withFile } from "../../../../../src-main/files/read.ts";
import { SCENARIO } from "./echoes.ts";

const context = { runJob: runJobHere, onProgress: () => {}, withFile };

/** Fits a file as the window does, by default with `ls3` over all gates. */
export async function retracked(path, settings = {}, instrument = SCENARIO) {
  const retracking = {
    path,
    estimator: "ls3",
    firstGate: 0,
    lastGate: instrument.sampling.samples - 1,
    ...settings,
  };
  const scenario = { ...instrument, retracking };
  const { summary, columns, parts } = await retrackTask.run({ scenario }, context);
  return {
    scenario,
    summary,
    codes: summary.warnings.map(({ code }) => code),
    rows: Array.from(columns.status, (_, i) => echoRow(columns, i)),
    picture: (part, index) => echoPictureTask.run({ scenario, ...parts[part], index }, context),
  };
}
