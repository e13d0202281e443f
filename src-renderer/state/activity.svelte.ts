import { SvelteSet } from "svelte/reactivity";

export type TaskStatus = "idle" | "running" | "done" | "cancelled" | "failed";

/** A task as the status bar sees it. */
export interface Activity {
  readonly label: string;
  readonly status: TaskStatus;
  /** From 0 to 1. */
  readonly progress: number;
  readonly error: string | null;
  cancel(): void;
  resume(): void;
}

export const activities = new SvelteSet<Activity>();
