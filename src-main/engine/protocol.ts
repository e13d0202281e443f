/** What the supervisor and an engine say to each other, whether the engine is a process or a thread. */
import { InputError, type InputProblem } from "../../src-core/text/input-error.ts";

export interface JobOrder {
  /** A place in JOBS. */
  kind: number;
  input: unknown;
}

/** An error as data, since its class would not survive the trip. */
interface Failure {
  message: string;
  stack?: string;
  /** Present for an InputError. */
  problems?: InputProblem[];
}

export type EngineReport =
  | { type: "ready" }
  | { type: "progress"; fraction: number }
  | { type: "done"; output: unknown }
  | { type: "failed"; failure: Failure };

export const isEnd = ({ type }: EngineReport): boolean => type === "done" || type === "failed";

/** Does one job at a time. */
export interface Engine {
  /** False where the engine will report "ready" once it has started. */
  readyAtOnce: boolean;
  send(order: JobOrder): void;
  kill(): void;
}

export interface EngineListener {
  onReport: (report: EngineReport) => void;
  onExit: (reason: string) => void;
}

export type StartEngine = (listener: EngineListener) => Engine;

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { message: error.message, problems: error.problems };
  return error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) };
}

export function errorOf({ message, stack, problems }: Failure): Error {
  return problems ? new InputError(message, problems) : Object.assign(new Error(message), stack && { stack });
}
