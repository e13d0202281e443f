/** The native dialogs. They are always called through `dialog`, where the tests stub them. */
import { existsSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { app, dialog, type BrowserWindow, type FileFilter, type MessageBoxOptions } from "electron";
import { PROJECT_EXTENSION, safeFileName } from "../projects/files.ts";

const FILE_TYPES: Partial<Record<string, string>> = {
  [PROJECT_EXTENSION]: "Echobound project",
  csv: "CSV table",
  html: "Web page",
  json: "JSON",
  pdf: "PDF document",
  png: "PNG image",
  svg: "SVG image",
};

const ALL_FILES: FileFilter = { name: "All files", extensions: ["*"] };

const filterFor = (extension: string): FileFilter => ({
  name: FILE_TYPES[extension] ?? extension.toUpperCase(),
  extensions: [extension],
});

interface Question<Answer extends string> {
  message: string;
  detail: string;
  /** The first is the default. Cancel is always offered too. */
  answers: Answer[];
}

/** A choice of a path is null where the user cancels. */
export class Dialogs {
  #lastFolder: string | null = null;

  constructor(private readonly window: BrowserWindow) {}

  async ask<Answer extends string>({ answers, ...words }: Question<Answer>): Promise<Answer | "Cancel"> {
    const buttons = [...answers, "Cancel" as const];
    const choice = { buttons, defaultId: 0, cancelId: answers.length, noLink: true };
    return buttons[(await this.#show({ type: "warning", ...words, ...choice })).response];
  }

  async tell(message: string, detail: string): Promise<void> {
    await this.#show({ type: "error", message, detail, buttons: ["OK"] });
  }

  chooseProject(folder: string | null): Promise<string | null> {
    return this.#chooseToOpen("Open Project", folder, filterFor(PROJECT_EXTENSION));
  }

  chooseEchoFile(folder: string | null): Promise<string | null> {
    const tables = { name: "Echoes", extensions: "nc nc4 h5 txt csv tsv dat npy mat xlsx gz NC".split(" ") };
    return this.#chooseToOpen("Open Echoes", folder, tables);
  }

  chooseProjectPath(suggestedName: string, folder: string | null): Promise<string | null> {
    return this.#chooseToSave(suggestedName, folder ?? this.#lastFolder);
  }

  /** Several exports usually go to one place, so the last folder counts for more than the project's. */
  chooseExportPath(suggestedName: string, folder: string | null): Promise<string | null> {
    return this.#chooseToSave(suggestedName, this.#lastFolder ?? folder);
  }

  #show(options: MessageBoxOptions) {
    return dialog.showMessageBox(this.window, { title: app.name, ...options });
  }

  async #chooseToOpen(title: string, folder: string | null, filter: FileFilter): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: folder ?? this.#lastFolder ?? app.getPath("documents"),
      filters: [filter, ALL_FILES],
      properties: ["openFile"],
    });
    if (canceled || filePaths.length === 0) return null;
    this.#lastFolder = dirname(filePaths[0]);
    return filePaths[0];
  }

  async #chooseToSave(suggestedName: string, folder: string | null): Promise<string | null> {
    const extension = extname(suggestedName);
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(folder ?? app.getPath("documents"), safeFileName(suggestedName)),
      filters: extension ? [filterFor(extension.slice(1))] : [ALL_FILES],
      properties: ["createDirectory", "showOverwriteConfirmation"],
    });
    if (canceled || !filePath) return null;
    this.#lastFolder = dirname(filePath);
    // What follows the dot in "Ku 13.6" or "draft.v2" is no file type.
    if (!extension || /^\.[a-z]+$/i.test(extname(filePath))) return filePath;

    // Linux's dialog adds no extension, so it has not asked about replacing the file that has one.
    const path = filePath + extension;
    if (!existsSync(path)) return path;
    const question = {
      message: `Replace “${basename(path)}”?`,
      detail: "A file of this name already exists.",
    };
    return (await this.ask({ ...question, answers: ["Replace"] })) === "Replace" ? path : null;
  }
}
