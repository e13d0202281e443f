import { reportTasks } from "./report.ts";
import { retrackingTasks } from "./retracking.ts";
import { simulationTasks } from "./simulation.ts";
import { studyTasks } from "./study.ts";

export const tasks = { ...studyTasks, ...simulationTasks, ...retrackingTasks, ...reportTasks };

type Tasks = typeof tasks;

export type TaskKind = keyof Tasks;
export type TaskRequest<Kind extends TaskKind> = ReturnType<Tasks[Kind]["check"]>;
export type TaskResult<Kind extends TaskKind> = Awaited<ReturnType<Tasks[Kind]["run"]>>;
export type TaskUpdate<Kind extends TaskKind> = Parameters<Parameters<Tasks[Kind]["run"]>[1]["onUpdate"]>[0];
