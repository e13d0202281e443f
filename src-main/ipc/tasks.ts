import { reportTasks } from "../printing/report.ts";
import { retrackingTasks } from "../../src-core/analyses/retrack/index.ts";
import { simulationTasks } from "../../src-core/analyses/simulate/index.ts";
import { studyTasks } from "../../src-core/analyses/compare/index.ts";
import type { TaskContext } from "../../src-core/analyses/task.ts";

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
