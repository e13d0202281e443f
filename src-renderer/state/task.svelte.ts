import { onDestroy, untrack } from "svelte";
import { SvelteSet } from "svelte/reactivity";
import { messageOf } from "../../src-core/text/input-error.ts";
import { unpack } from "../../src-core/analyses/packing.ts";
import type { Outcome } from "../../src-main/ipc/api.ts";
import type { TaskKind, TaskRequest, TaskResult, TaskUpdate } from "../../src-main/ipc/tasks.ts";
import { api } from "./api.ts";

/** A run this young is left to finish, or a steady drag would cancel every run and show nothing. */
const GRACE_MS = 120;

export type TaskStatus = "idle" | "running" | "done" | "cancelled" | "failed";

export interface TaskOptions<Kind extends TaskKind> {
  /** For the status bar, such as "Simulating". */
  label: string;
  /** Yields the engine to other tasks. */
  background?: boolean;
  onUpdate?: (update: TaskUpdate<Kind>) => void;
}

/** Every task that has not been disposed of. */
export const activities = new SvelteSet<Omit<TaskRunner<TaskKind>, "last" | "value" | "run">>();

let lastId = 0;

const nextTurn = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

/** Runs one kind of task for the latest request, and keeps the last good result. */
export class TaskRunner<Kind extends TaskKind> {
  /** The last good result, with the request that it answers. */
  last = $state.raw<{ request: TaskRequest<Kind>; result: TaskResult<Kind>; elapsedMs: number } | null>(null);
  status = $state<TaskStatus>("idle");
  /** From 0 to 1. */
  progress = $state(0);
  error = $state<string | null>(null);

  readonly label: string;
  #request: TaskRequest<Kind> | null = null;
  #run: { id: number; startedAt: number } | null = null;
  #waiting: ReturnType<typeof setTimeout> | undefined;

  static {
    api.onTaskProgress(({ id, fraction }) => {
      for (const task of activities) if (#run in task && task.#run?.id === id) task.progress = fraction;
    });
    api.onTaskUpdate(({ id, update }) => {
      for (const task of activities)
        if (#run in task && task.#run?.id === id) task.options.onUpdate?.(update as never);
    });
  }

  constructor(
    private readonly kind: Kind,
    private readonly options: TaskOptions<Kind>,
  ) {
    this.label = options.label;
    untrack(() => activities.add(this));
  }

  get value(): TaskResult<Kind> | null {
    return this.last?.result ?? null;
  }

  get running(): boolean {
    return this.status === "running";
  }

  /** The request must be plain data, not a Svelte proxy. */
  run(request: TaskRequest<Kind>): void {
    this.#request = request;
    const graceMs = this.#run ? this.#run.startedAt + GRACE_MS - performance.now() : 0;
    if (graceMs > 0) this.#waiting ??= setTimeout(() => this.resume(), graceMs);
    else this.resume();
  }

  /** Runs the latest request again. */
  resume(): void {
    if (this.#request !== null) void this.#start(this.#request);
  }

  cancel(): void {
    if (this.#run) this.status = "cancelled";
    this.#abandon();
  }

  /** Stops, and forgets the request but not the last result. */
  rest(): void {
    this.#abandon();
    this.#request = null;
    this.status = "idle";
    this.error = null;
  }

  dispose(): void {
    this.#abandon();
    activities.delete(this);
  }

  #abandon(): void {
    clearTimeout(this.#waiting);
    this.#waiting = undefined;
    if (this.#run) void api.cancelTask(this.#run.id);
    this.#run = null;
  }

  async #start(request: TaskRequest<Kind>): Promise<void> {
    this.#abandon();
    const run = { id: ++lastId, startedAt: performance.now() };
    this.#run = run;
    this.status = "running";
    this.progress = 0;
    this.error = null;

    const outcome = await api
      .runTask(run.id, this.kind, request, this.options.background ?? false)
      .catch((error: unknown) => ({ status: "failed", message: messageOf(error) }) as const);
    if (this.#run !== run) return;
    const result = outcome.status === "done" && { value: await unpack(outcome.value, nextTurn) };
    if (this.#run !== run) return;
    this.#run = null;
    if (result) {
      this.last = { request, result: result.value, elapsedMs: performance.now() - run.startedAt };
    }
    if (this.#waiting !== undefined) return this.resume();
    this.status = outcome.status;
    if (outcome.status === "failed") this.error = outcome.message;
  }
}

/** A task that a component starts itself, with `run`. It ends with the component. */
export function manualTask<Kind extends TaskKind>(kind: Kind, options: TaskOptions<Kind>): TaskRunner<Kind> {
  const task = new TaskRunner(kind, options);
  onDestroy(() => task.dispose());
  return task;
}

/** A component's task that runs whenever the content of its request changes, and rests while that is null. */
export function liveTask<Kind extends TaskKind>(
  kind: Kind,
  request: () => TaskRequest<Kind> | null,
  options: TaskOptions<Kind>,
): TaskRunner<Kind> {
  const task = manualTask(kind, options);
  const latest = $derived(request());
  const content = $derived(JSON.stringify(latest));
  $effect(() => {
    if (content === "null") task.rest();
    else untrack(() => latest !== null && task.run(latest));
  });
  return task;
}

/** For a short task that no component owns. */
export async function ask<Kind extends TaskKind>(
  kind: Kind,
  request: TaskRequest<Kind>,
): Promise<Outcome<TaskResult<Kind>>> {
  const outcome = await api.runTask(++lastId, kind, request, false);
  return outcome.status === "done"
    ? { status: "done", value: await unpack(outcome.value, nextTurn) }
    : outcome;
}
