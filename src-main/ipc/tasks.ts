/** All that the window can have computed: each analysis's tasks, the reading of files, and the report. */
import { ANALYSES } from "../../src-core/analyses/index.ts";
import type { Task, TaskContext } from "../../src-core/analyses/task.ts";
import { fileTasks } from "../files/tasks.ts";
import { reportTask } from "../printing/report.ts";

const groups = [
  ...Object.values(ANALYSES).map(({ tasks }) => tasks),
  fileTasks,
  { report: reportTask },
] as const;

export const TASKS = new Map(groups.flatMap((group) => Object.entries<Task>(group)));

type KindsOf<Group> = Group extends unknown ? keyof Group : never;
export type TaskKind = KindsOf<(typeof groups)[number]>;
type TaskOf<Kind extends TaskKind> = Extract<(typeof groups)[number], Record<Kind, Task>>[Kind];

export type TaskRequest<Kind extends TaskKind> = ReturnType<TaskOf<Kind>["check"]>;
export type TaskResult<Kind extends TaskKind> = Awaited<ReturnType<TaskOf<Kind>["run"]>>;
export type TaskUpdate<Kind extends TaskKind> = TaskOf<Kind>["run"] extends (
  request: never,
  context: TaskContext<infer Update>,
) => unknown
  ? Update
  : never;
