/** The open project: opening, saving and closing it without ever losing work unasked. */
import { basename, dirname } from "node:path";
import { newProject } from "../../src-core/scenario/project/new.ts";
import type { Project } from "../../src-core/scenario/types.ts";
import { projectText } from "../../src-core/scenario/project/write.ts";
import type { Dialogs } from "../app/dialogs.ts";
import type { FileCommand, SaveState } from "../ipc/api.ts";
import type { Opening } from "../ipc/channels.ts";
import {
  changedOnDisk,
  documentOf,
  fingerprintOf,
  projectToSaveAt,
  readDocument,
  type Document,
} from "./document.ts";
import { codeOf, hashOf, PROJECT_EXTENSION, reasonOf, writeWhole } from "./files.ts";
import type { Recovery } from "./recovery.ts";
import type { StartingPoint } from "./starting-point.ts";

export interface ProjectStatus extends SaveState {
  name: string;
}

export interface SessionListener {
  onOpened(opening: Opening): void;
  onStatus(status: ProjectStatus): void;
  /** The project was opened from this file or saved to it; null where it has none. */
  onFileUsed(path: string | null): void;
  onFileMissing(path: string): void;
}

export class ProjectSession {
  #document: Document;
  #notice: string | undefined;
  #unsaved = false;
  /** Why a change in the window is not in the document. */
  #fault: string | null = null;
  #opening = 1;
  #closed = false;
  #lastOperation: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly start: StartingPoint,
    private readonly prompts: Pick<Dialogs, "ask" | "tell" | "chooseProject" | "chooseProjectPath">,
    private readonly recovery: Recovery,
    private readonly listener: SessionListener,
  ) {
    this.#document = start.document;
    this.#notice = start.notice;
  }

  get folder(): string | null {
    return this.#path === null ? null : dirname(this.#path);
  }

  get #path(): string | null {
    return this.#document.file?.path ?? null;
  }

  /** Call once the listener is able to hear. */
  begin(): void {
    this.#set(this.#document);
    this.listener.onFileUsed(this.#path);
    if (this.start.thenOpen !== undefined) void this.openPath(this.start.thenOpen);
  }

  /** The project for the window to show. A notice goes with it only once. */
  handOver(): Opening {
    const notice = this.#notice;
    this.#notice = undefined;
    const { project } = this.#document;
    return { opening: this.#opening, project, path: this.#path, unsaved: this.#unsaved, notice };
  }

  edit(opening: number, project: Project): void {
    if (opening === this.#opening && !this.#closed) this.#set({ ...this.#document, project });
  }

  noteFault(opening: number, message: string | null): void {
    if (opening === this.#opening) this.#fault = message;
  }

  async carryOut(command: FileCommand): Promise<void> {
    if (command === "new") return this.openUnsaved(newProject());
    await this.#inTurn(async () => {
      if (command !== "open") return command === "save" ? this.#save() : this.#saveAs();
      const path = await this.prompts.chooseProject(this.folder);
      return path !== null && this.#open(path);
    });
  }

  async openPath(path: string): Promise<void> {
    await this.#inTurn(() => this.#open(path));
  }

  /** Opens a project that has no file, such as an example. */
  async openUnsaved(project: Project): Promise<void> {
    await this.#inTurn(async () => (await this.#mayLeave()) && this.#show(documentOf(project)));
  }

  /** Says whether the window may close. */
  close(): Promise<boolean> {
    return this.#inTurn(async () => {
      this.#closed = await this.#mayLeave();
      if (this.#closed) await this.recovery.keep(null);
      return this.#closed;
    });
  }

  /** One operation at a time, so that a second launch cannot swap the project under an open dialog. */
  #inTurn(operation: () => Promise<boolean>): Promise<boolean> {
    const result = this.#lastOperation.then(() => this.#closed || operation());
    this.#lastOperation = result.catch(() => {});
    return result;
  }

  #set(document: Document, justSaved = false): void {
    this.#document = document;
    this.#unsaved = fingerprintOf(document.project) !== document.savedFingerprint;
    void this.recovery.keep(this.#unsaved ? document : null);
    this.listener.onStatus({ name: this.#name(), path: this.#path, unsaved: this.#unsaved, justSaved });
  }

  #name(): string {
    return this.#document.project.name.trim() || "Untitled";
  }

  #show(document: Document): true {
    this.#opening++;
    this.#fault = null;
    this.#set(document);
    this.listener.onFileUsed(this.#path);
    this.listener.onOpened(this.handOver());
    return true;
  }

  async #open(path: string): Promise<boolean> {
    try {
      // Read first, so that a damaged file raises no question about the open project.
      let document = readDocument(path);
      if (this.#unsaved || this.#fault !== null) {
        if (!(await this.#mayLeave())) return false;
        // The answer may have been to save to this very file.
        document = readDocument(path);
      }
      return this.#show(document);
    } catch (error) {
      if (codeOf(error) === "ENOENT") this.listener.onFileMissing(path);
      await this.prompts.tell(`“${basename(path)}” could not be opened.`, reasonOf(error));
      return false;
    }
  }

  async #mayLeave(): Promise<boolean> {
    // Asked again if an edit slipped in while the file was being written.
    while (this.#unsaved) {
      const answer = await this.prompts.ask({
        message: `Save the changes to “${this.#name()}”?`,
        detail: "They will be lost if you don't save them.",
        answers: ["Save", "Don't Save"],
      });
      if (answer === "Don't Save") return true;
      if (answer === "Cancel" || !(await this.#save())) return false;
    }
    if (this.#fault === null) return true;
    const answer = await this.prompts.ask({
      message: `A change to “${this.#name()}” is not valid, so it cannot be saved.`,
      detail: `${this.#fault}\n\nCancel to go back and mend it.`,
      answers: ["Don't Save"],
    });
    return answer !== "Cancel";
  }

  async #save(): Promise<boolean> {
    const { file } = this.#document;
    if (!file) return this.#saveAs();
    if (!changedOnDisk(file)) return this.#write(file.path);
    const answer = await this.prompts.ask({
      message: `“${basename(file.path)}” has changed on disk since it was opened here.`,
      detail: "Save your version under another name to keep both, or overwrite the one on disk.",
      answers: ["Save As…", "Overwrite"],
    });
    if (answer === "Cancel") return false;
    return answer === "Overwrite" ? this.#write(file.path) : this.#saveAs();
  }

  async #saveAs(): Promise<boolean> {
    const name = this.#path === null ? `${this.#name()}.${PROJECT_EXTENSION}` : basename(this.#path);
    const path = await this.prompts.chooseProjectPath(name, this.folder);
    return path !== null && this.#write(path);
  }

  async #write(path: string): Promise<boolean> {
    const project = projectToSaveAt(path, this.#document);
    try {
      const text = projectText(project);
      await writeWhole(path, text);
      const saved = documentOf(project, { path, hash: hashOf(text) });
      // There may have been edits meanwhile. The window is sent the project only if its paths had to change.
      const latest = projectToSaveAt(path, this.#document);
      if (latest === this.#document.project) this.#set({ ...saved, project: latest }, true);
      else this.#show({ ...saved, project: latest });
    } catch (error) {
      const answer = await this.prompts.ask({
        message: "The project could not be saved.",
        detail: `${reasonOf(error)}\n\nYour work is still open, and nothing on disk has changed.`,
        answers: ["Save As…"],
      });
      return answer !== "Cancel" && this.#saveAs();
    }
    this.listener.onFileUsed(path);
    return true;
  }
}
