import { untrack } from "svelte";
import type { Retracked } from "../../../src-core/analyses/retrack/compute/tasks.ts";
import { contentKey, without } from "../../../src-core/fields/records.ts";
import type { Scenario } from "../../../src-core/scenario/types.ts";
import { manualTask, type TaskRunner } from "../../state/task.svelte.ts";
import type { EditScenario } from "../../shell/view.ts";

export interface FinishedRun {
  scenario: Scenario;
  result: Retracked;
}

/** A long file's result outlasts its tab. Each open project has an `edit` of its own, which drops it in turn. */
const kept = new WeakMap<EditScenario, FinishedRun>();

/** Leaves out what no fit depends on: moving the operating point must not start one. */
function keyOf(scenario: Scenario): string {
  const fields = without(
    scenario,
    "id",
    "name",
    "notes",
    "simulation",
    "measuredNoise",
    "moreMeasuredNoise",
    "requiredRangeStdCm",
    "requiredRangeStd1HzCm",
  );
  return contentKey({
    ...without(fields, "q0Db", "operatingPoint", "linkBudget", "heldEqual", "unknowns", "retrackers"),
    sea: without(scenario.sea, "sigmaZM", "sigma0Db"),
    waveforms: without(scenario.waveforms[0], "id", "label"),
  });
}

/** Fits the scenario's echo file whenever that would give another result. `finished` is never stale. */
export function liveRetracking(
  scenario: () => Scenario,
  edit: EditScenario,
): { task: TaskRunner<"retrack">; readonly finished: FinishedRun | null } {
  const task = manualTask("retrack", { label: "Retracking", background: true });
  const key = $derived(keyOf(scenario()));
  const last = $derived(
    task.last ? { scenario: task.last.request.scenario, result: task.last.result } : kept.get(edit),
  );
  const finished = $derived(last && keyOf(last.scenario) === key ? last : null);

  $effect(() => {
    if (last) kept.set(edit, last);
  });
  $effect(() => {
    void key;
    untrack(() =>
      finished || !scenario().retracking?.path ? task.rest() : task.run({ scenario: scenario() }),
    );
  });
  return {
    task,
    get finished() {
      return finished;
    },
  };
}
