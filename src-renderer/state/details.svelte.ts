import { onDestroy, untrack } from "svelte";
import { SvelteMap } from "svelte/reactivity";
import { signalOf } from "../../src-core/scenario/setup.ts";
import type { TaskKind, TaskRequest, TaskResult } from "../../src-main/ipc/tasks.ts";
import { share } from "./share.ts";
import { TaskRunner } from "./task.svelte.ts";
import type { Computed } from "../shell/view.ts";

export interface Question<Kind extends TaskKind> {
  computed: Computed;
  request: TaskRequest<Kind>;
  /** The part of the request that the answer depends on. Default: all of it. */
  dependsOn?: object;
}

/** A detail with the scenario and the result that it belongs to, so that a figure never mixes old with new. */
export interface Answer<Kind extends TaskKind> {
  computed: Computed;
  value: TaskResult<Kind>;
}

/** How the details on show stand to the latest edit. */
export type DetailState = Pick<Details<TaskKind>, "running" | "problem" | "retry">;

/** Keeps a task running for each scenario that a view draws. Belongs to the component that makes it. */
export class Details<Kind extends TaskKind> {
  readonly #tasks = new SvelteMap<string, TaskRunner<Kind>>();
  readonly #requests = new WeakMap<TaskRunner<Kind>, { request: TaskRequest<Kind>; basis: unknown }>();
  readonly #subjects = new WeakMap<object, Computed>();
  /** Changes with every question, since one that repeats a request still moves its answer to a newer result. */
  #questions = $state.raw<Question<Kind>[]>([]);

  constructor(kind: Kind, label: string, questions: () => Question<NoInfer<Kind>>[], background = false) {
    $effect.pre(() => {
      const latest = questions();
      untrack(() => this.#ask(latest, () => new TaskRunner(kind, { label, background })));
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

  /** Why they will not catch up by themselves. */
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
    for (const { computed, request, dependsOn } of questions) {
      const task = this.#tasks.get(computed.scenario.id) ?? newTask();
      this.#tasks.set(computed.scenario.id, task);
      const last = this.#requests.get(task);
      const basis = share(last?.basis, dependsOn ?? request);
      const asked = last && basis === last.basis ? last : { request, basis };
      this.#subjects.set(asked.request as object, computed);
      if (asked !== last) task.run(request);
      this.#requests.set(task, asked);
    }
    this.#questions = questions;
  }
}

/** The question of a task that needs only the scenario. */
export const about = (computed: Computed): { computed: Computed; request: Pick<Computed, "scenario"> } => ({
  computed,
  request: { scenario: computed.scenario },
});

/** The question of the signals' shapes, which an edit of the geometry or the sea leaves as they are. */
export function aboutSignals(computed: Computed): Question<"signalShapes" | "compressedPulses"> {
  const { instrument, waveforms } = computed.scenario;
  const dependsOn = waveforms.map((waveform) => [waveform.id, signalOf(instrument, waveform)]);
  return { ...about(computed), dependsOn };
}
