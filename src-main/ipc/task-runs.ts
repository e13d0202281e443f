import { messageOf } from "../../src-core/text/input-error.ts";
import { pack } from "../../src-core/analyses/packing.ts";
import type { EnginePool } from "../engine/pool.ts";
import { withProjectFile } from "../files/read.ts";
import type { Outcome } from "./api.ts";
import type { Send } from "./channels.ts";
import { TASKS } from "./tasks.ts";

const PROGRESS_INTERVAL_MS = 50;

/** The window counts its own runs from 1. */
const AHEAD_ID = 0;

/** The tasks that the window has under way. */
export class TaskRuns {
  readonly #running = new Map<number, AbortController>();

  constructor(
    private readonly pool: EnginePool,
    private readonly send: Send,
    private readonly projectFolder: () => string | null,
  ) {}

  /** Starts what the window will ask for once it has loaded. Its first task takes over the jobs that it shares. */
  runAhead(kind: string, request: unknown): void {
    void this.run(AHEAD_ID, kind, request, false);
  }

  async run(id: number, kind: string, request: unknown, background: boolean): Promise<Outcome<unknown>> {
    const task = TASKS.get(kind);
    if (!task) return { status: "failed", message: `There is no task named "${kind}".` };
    this.cancel(id);
    this.cancel(AHEAD_ID);
    const end = new AbortController();
    const { signal } = end;
    this.#running.set(id, end);
    let reportedAt = performance.now();
    try {
      const value = await task.run(task.check(request), {
        runJob: this.pool.runner(signal, background),
        withFile: withProjectFile(this.projectFolder()),
        onUpdate: (update) => void (signal.aborted || this.send("taskUpdate", { id, update })),
        onProgress: (fraction) => {
          if (signal.aborted || performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
          reportedAt = performance.now();
          this.send("taskProgress", { id, fraction });
        },
      });
      return signal.aborted ? { status: "cancelled" } : { status: "done", value: pack(value) };
    } catch (error) {
      return signal.aborted ? { status: "cancelled" } : { status: "failed", message: messageOf(error) };
    } finally {
      // After one job has failed, the task's others are of no use.
      end.abort();
      if (this.#running.get(id) === end) this.#running.delete(id);
    }
  }

  cancel(id: number): void {
    this.#running.get(id)?.abort();
  }

  /** Leaves the run that is ahead of the window, since the page's first load calls this too. */
  cancelAll(): void {
    for (const [id, end] of this.#running) if (id !== AHEAD_ID) end.abort();
  }
}
