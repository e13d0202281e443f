import type { BrowserWindow } from "electron";
import { messageOf } from "../../src-core/text/input-error.ts";
import { copyImage, copyText } from "../app/clipboard.ts";
import type { Dialogs } from "../app/dialogs.ts";
import { printPage, pdfOf } from "../printing/print.ts";
import { writeWhole } from "../projects/files.ts";
import type { ProjectSession } from "../projects/session.ts";
import type { Outcome } from "./api.ts";
import { answerRequests } from "./bridge.ts";
import type { TaskRuns } from "./task-runs.ts";

/** `work` gives undefined where the user cancelled. */
const outcomeOf = <Value>(work: () => Promise<Value | undefined>): Promise<Outcome<Value>> =>
  work().then(
    (value) => (value === undefined ? { status: "cancelled" } : { status: "done", value }),
    (error: unknown) => ({ status: "failed", message: messageOf(error) }),
  );

/** Connects each of the window's requests to the feature that answers it. */
export function serveWindow(
  window: BrowserWindow,
  dialogs: Dialogs,
  session: ProjectSession,
  runs: TaskRuns,
): void {
  const saveAs = (suggestedName: string, content: () => Promise<string | Uint8Array>) =>
    outcomeOf(async () => {
      const path = await dialogs.chooseExportPath(suggestedName, session.folder);
      if (path === null) return undefined;
      await writeWhole(path, await content());
      return path;
    });

  answerRequests(window.webContents, {
    currentProject: () => Promise.resolve(session.handOver()),
    projectEdited: (opening, project) => Promise.resolve(session.edit(opening, project)),
    faultChanged: (opening, message) => Promise.resolve(session.noteFault(opening, message)),
    fileCommand: (command) => session.carryOut(command),
    openPath: (path) => session.openPath(path),
    runTask: (id, kind, request, background) => runs.run(id, kind, request, background),
    cancelTask: (id) => Promise.resolve(runs.cancel(id)),
    saveFile: ({ suggestedName, content }) => saveAs(suggestedName, () => Promise.resolve(content)),
    savePdf: ({ suggestedName, html }) =>
      saveAs(suggestedName.replace(/(\.pdf)?$/i, ".pdf"), () => pdfOf(html)),
    print: ({ html }) => outcomeOf(() => printPage(html, window)),
    copyText,
    copyImage,
    chooseEchoFile: () => dialogs.chooseEchoFile(session.folder),
  });

  // A page that is loaded anew knows nothing of the tasks of the one before.
  window.webContents.on("did-navigate", () => runs.cancelAll());
  window.on("closed", () => runs.cancelAll());
}
