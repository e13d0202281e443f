/** The one map of what crosses between the window and the main process. Both ends derive their types from it. */
import type { Project } from "../../src-core/scenario/types.ts";
import type { EchoboundApi, OpenProject, Outcome, SaveState, WindowCommand } from "./api.ts";

/** Openings are numbered, so that an edit still on its way is never taken for one of the next project. */
export type Opening = OpenProject & { opening: number };

/** What the preload script does not pass on as it is. */
type Adapted =
  `on${string}` | "currentProject" | "projectEdited" | "faultChanged" | "openDropped" | "pathOf" | "runTask";

/** From the window, each with an answer. */
export interface Requests extends Omit<EchoboundApi, Adapted> {
  currentProject(): Promise<Opening>;
  projectEdited(opening: number, project: Project): Promise<void>;
  faultChanged(opening: number, message: string | null): Promise<void>;
  openPath(path: string): Promise<void>;
  runTask(id: number, kind: string, request: unknown, background: boolean): Promise<Outcome<unknown>>;
}

/** To the window. */
export interface Events {
  projectOpened: Opening;
  saveState: SaveState;
  command: WindowCommand;
  taskProgress: { id: number; fraction: number };
  taskUpdate: { id: number; update: unknown };
}

export type Send = <Channel extends keyof Events>(channel: Channel, payload: Events[Channel]) => void;
