import { onDestroy, untrack } from "svelte";
import { SvelteMap } from "svelte/reactivity";
import type { TaskKind, TaskRequest, TaskResult } from "../../src-main/tasks/index.ts";
import { share } from "../state/share.ts";
import { TaskRunner } from "../state/task.svelte.ts";
import type { Computed } from "./view.ts";

export interface Question<Kind extends TaskKind> {
  computed: Computed;
  request: TaskRequest<Kind>;
}

/** A detail with the scenario and the result that it belongs to, so that a figure never mixes old with new. */
export interface Answer<Kind extends TaskKind> {
  computed: Computed;
  value: TaskResult<Kind>;
}

/** How the details on show stand to the latest edit. */
export interface DetailState {
  running: boolean;
  /** Why they will not catch up by themselves. */
  problem: string | null;
  retry(): void;
}

/** Keeps a task running for each scenario that a view draws. Belongs to the component that makes it. */
export class Details<Kind extends TaskKind> implements DetailState {
  readonly #tasks = new SvelteMap<string, TaskRunner<Kind>>();
  readonly #requests = new WeakMap<TaskRunner<Kind>, TaskRequest<Kind>>();
  readonly #subjects = new WeakMap<object, Computed>();
  /** Changes with every question, since one that repeats a request still moves its answer to a newer result. */
  #questions = $state.raw<Question<Kind>[]>([]);

  constructor(kind: Kind, label: string, questions: () => Question<Kind>[]) {
    $effect.pre(() => {
      const latest = questions();
      untrack(() => this.#ask(latest, () => new TaskRunner(kind, { label })));
    });
    onDestroy(() => this.#tasks.forEach((task) => task.dispose()));
  }

  /** The last answer for this scenario, which may be for an earlier state of it. */
  answerFor({ scenario }: Computed): Answer<Kind> | undefined {
    const isAsked = this.#questions.some(({ computed }) => computed.scenario.id === scenario.id);
    const last = isAsked ? this.#tasks.get(scenario.id)?.last : null;
    const computed = last && this.#subjects.get(last.request as object);
    return last && computed ? { computed, value: last.result } : undefined;
  }

  get running(): boolean {
    return [...this.#tasks.values()].some((task) => task.running);
  }

  get problem(): string | null {
    const stopped = [...this.#tasks.values()].find(
      ({ status }) => status === "failed" || status === "cancelled",
    );
    return stopped ? (stopped.error ?? "The work for this view was cancelled.") : null;
  }

  retry(): void {
    this.#tasks.forEach((task) => task.resume());
  }

  #ask(questions: Question<Kind>[], newTask: () => TaskRunner<Kind>): void {
    for (const [id, task] of this.#tasks) {
      if (questions.some(({ computed }) => computed.scenario.id === id)) continue;
      task.dispose();
      this.#tasks.delete(id);
    }
    for (const { computed, request: wanted } of questions) {
      const task = this.#tasks.get(computed.scenario.id) ?? newTask();
      this.#tasks.set(computed.scenario.id, task);
      const request = share(this.#requests.get(task), wanted);
      this.#subjects.set(request as object, computed);
      if (request !== this.#requests.get(task)) task.run(request);
      this.#requests.set(task, request);
    }
    this.#questions = questions;
  }
}

/** The question of a task that needs only the scenario. */
export const about = (computed: Computed): { computed: Computed; request: Pick<Computed, "scenario"> } => ({
  computed,
  request: { scenario: computed.scenario },
});
