import { untrack } from "svelte";
import type { Retracked } from "../../../src-core/analyses/retrack/compute/tasks.ts";
import { fitFingerprint, savedResultOf } from "../../../src-core/analyses/retrack/saved.ts";
import type { Scenario } from "../../../src-core/scenario/types.ts";
import { workbenchProject } from "../../state/project.svelte.ts";
import { manualTask, type TaskRunner } from "../../state/task.svelte.ts";
import type { EditScenario } from "../../shell/view.ts";

export interface FinishedRun {
  scenario: Scenario;
  result: Retracked;
}

/** A long file's result outlasts its tab. Each open project has an `edit` of its own, which drops it in turn. */
const kept = new WeakMap<EditScenario, FinishedRun>();

/** Leaves out what no fit depends on: moving the operating point must not start one. */
const keyOf = (scenario: Scenario): string => `${fitFingerprint(scenario)} ${scenario.retracking?.path}`;

/** Fits the scenario's echo file whenever that would give another result, and keeps the summary in the project. `finished` is never stale. */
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
  const project = workbenchProject();
  $effect(() => {
    if (!finished || keyOf(project.selected.valid) !== key) return;
    const result = savedResultOf(finished.scenario, finished.result.summary);
    untrack(() =>
      project.amend((draft) =>
        draft.retracking ? { ...draft, retracking: { ...draft.retracking, result } } : draft,
      ),
    );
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
