import { reportTasks } from "./report.ts";
import { retrackingTasks } from "./retracking.ts";
import { simulationTasks } from "./simulation.ts";
import { studyTasks } from "./study.ts";
import type { TaskContext } from "./task.ts";

export const tasks = { ...studyTasks, ...simulationTasks, ...retrackingTasks, ...reportTasks };

type Tasks = typeof tasks;

export type TaskKind = keyof Tasks;
export type TaskRequest<Kind extends TaskKind> = ReturnType<Tasks[Kind]["check"]>;
export type TaskResult<Kind extends TaskKind> = Awaited<ReturnType<Tasks[Kind]["run"]>>;
export type TaskUpdate<Kind extends TaskKind> = Tasks[Kind]["run"] extends (
  request: never,
  context: TaskContext<infer Update>,
) => unknown
  ? Update
  : never;
