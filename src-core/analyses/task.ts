import type { OnProgress, RunJob } from "./job.ts";

export interface TaskContext<Update = never> {
  runJob: RunJob;
  signal: AbortSignal;
  onProgress: OnProgress;
  /** Hands the window a part of the result before the whole is ready. */
  onUpdate: (update: Update) => void;
  /** The folder of the open project, for paths that are relative to it. */
  projectFolder: string | null;
}

/** Something the window asks for. The main process splits it into jobs, and engine processes do those. */
export interface Task<Request, Result, Update = never> {
  /** Checks what came from the window; throws an InputError. */
  check(request: unknown): Request;
  run(request: Request, context: TaskContext<Update>): Promise<Result>;
}
