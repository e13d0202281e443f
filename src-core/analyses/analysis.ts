import type { Command } from "./command.ts";
import type { Job } from "./job.ts";
import type { Section } from "./section.ts";
import type { Task } from "./task.ts";

/** What an analysis's index names. The engines, the window, the command line and the report are made from it. */
export interface Analysis {
  jobs: Job[];
  /** Further jobs, whose results are kept: they are costly, small and often asked for again. */
  cachedJobs?: Job[];
  tasks: Record<string, Task>;
  command?: Command;
  sections?: readonly Section[];
}
