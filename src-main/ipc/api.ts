/** All that the window can ask of the main process. The preload script exposes it as `window.echobound`. */
import type { Packed } from "../../src-core/analyses/packing.ts";
import type { Project } from "../../src-core/scenario/types.ts";
import type { TaskKind, TaskRequest, TaskResult } from "./tasks.ts";

/** An error thrown across IPC keeps only its message, so failures travel as data. */
export type Outcome<Value> =
  { status: "done"; value: Value } | { status: "cancelled" } | { status: "failed"; message: string };

export interface OpenProject {
  project: Project;
  /** Null until the project has been saved. */
  path: string | null;
  /** True for work recovered after a crash. */
  unsaved: boolean;
  /** Something to tell the user, such as that their work was recovered. */
  notice?: string;
}

export interface SaveState {
  path: string | null;
  unsaved: boolean;
  /** True only in the message that follows a successful save. */
  justSaved: boolean;
}

export type FileCommand = "new" | "open" | "save" | "saveAs";

/** Menu items that the window carries out. */
export type WindowCommand = "undo" | "redo" | "report" | "print" | "exportResults";

export interface PrintJob {
  /** A self-contained page; its own @page rule sets the paper. */
  html: string;
  suggestedName: string;
}

/** Each `on…` returns the function that stops listening. */
export interface EchoboundApi {
  currentProject(): Promise<OpenProject>;
  /** Sent after every valid edit: the main process saves and recovers from its latest copy. */
  projectEdited(project: Project): Promise<void>;
  /** Why a change that the window shows is not in that copy, or null once there is no such change. */
  faultChanged(message: string | null): Promise<void>;
  fileCommand(command: FileCommand): Promise<void>;
  /** Takes a dropped `File`. */
  openDropped(file: object): Promise<void>;
  /** Of a `File` that the user dropped or chose; empty for one that is on no disk. */
  pathOf(file: object): string;
  onProjectOpened(listener: (opened: OpenProject) => void): () => void;
  onSaveState(listener: (state: SaveState) => void): () => void;
  onCommand(listener: (command: WindowCommand) => void): () => void;

  /** `id` is the window's own name for this run. Background tasks yield the engine to the others. */
  runTask<Kind extends TaskKind>(
    id: number,
    kind: Kind,
    request: TaskRequest<Kind>,
    background: boolean,
  ): Promise<Outcome<Packed<TaskResult<Kind>>>>;
  cancelTask(id: number): Promise<void>;
  onTaskProgress(listener: (progress: { id: number; fraction: number }) => void): () => void;
  onTaskUpdate(listener: (update: { id: number; update: unknown }) => void): () => void;

  /** Asks where to save; the name's extension picks the file type. The value is the path written. */
  saveFile(file: { suggestedName: string; content: string | Uint8Array }): Promise<Outcome<string>>;
  savePdf(job: PrintJob): Promise<Outcome<string>>;
  print(job: PrintJob): Promise<Outcome<null>>;
  copyText(text: string): Promise<void>;
  copyImage(png: Uint8Array): Promise<void>;
  /** The path of an echo file, or null where the user cancels. */
  chooseEchoFile(): Promise<string | null>;
  /** At a page of docs/ and perhaps a heading, such as "model/the-bound"; with "", where the reader left it. */
  openManual(place: string): Promise<void>;
}
