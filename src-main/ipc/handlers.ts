import { clipboard, type BrowserWindow } from "electron";
import * as z from "zod/mini";
import { checkProject } from "../../src-core/scenario/check.ts";
import { messageOf } from "../../src-core/text/input-error.ts";
import { copyImage } from "../app/clipboard.ts";
import type { Dialogs } from "../app/dialogs.ts";
import { openManual } from "../app/manual.ts";
import { printPage, pdfOf } from "../printing/print.ts";
import { writeWhole } from "../projects/files.ts";
import type { ProjectSession } from "../projects/session.ts";
import type { Outcome } from "./api.ts";
import { answerRequests } from "./bridge.ts";
import type { TaskRuns } from "./task-runs.ts";

const bytes = z.instanceof(Uint8Array) as z.ZodMiniType<Uint8Array>;
const printJob = z.tuple([z.strictObject({ html: z.string(), suggestedName: z.string() })]);
const file = z.tuple([z.strictObject({ suggestedName: z.string(), content: z.union([z.string(), bytes]) })]);
const edit = z.tuple([z.int(), z.transform((project) => checkProject(project))]);
const fault = z.tuple([z.int(), z.nullable(z.string())]);

/** `work` gives undefined where the user cancelled. */
const outcomeOf = <Value>(work: () => Promise<Value | undefined>): Promise<Outcome<Value>> =>
  work().then(
    (value) => (value === undefined ? { status: "cancelled" } : { status: "done", value }),
    (error: unknown) => ({ status: "failed", message: messageOf(error) }),
  );

const asPdf = (name: string): string => name.replace(/(\.pdf)?$/i, ".pdf");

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
    currentProject: [z.tuple([]), () => session.handOver()],
    projectEdited: [edit, (opening, project) => session.edit(opening, project)],
    faultChanged: [fault, (opening, message) => session.noteFault(opening, message)],
    fileCommand: [z.tuple([z.enum(["new", "open", "save", "saveAs"])]), (id) => session.carryOut(id)],
    openPath: [z.tuple([z.string()]), (path) => session.openPath(path)],
    // Each task checks its own request.
    runTask: [z.tuple([z.int(), z.string(), z.unknown(), z.boolean()]), (...args) => runs.run(...args)],
    cancelTask: [z.tuple([z.int()]), (id) => runs.cancel(id)],
    saveFile: [file, ({ suggestedName, content }) => saveAs(suggestedName, () => Promise.resolve(content))],
    savePdf: [printJob, ({ suggestedName, html }) => saveAs(asPdf(suggestedName), () => pdfOf(html))],
    print: [printJob, ({ html }) => outcomeOf(() => printPage(html, window))],
    copyText: [z.tuple([z.string()]), (text) => clipboard.writeText(text)],
    copyImage: [z.tuple([bytes]), copyImage],
    chooseEchoFile: [z.tuple([]), () => dialogs.chooseEchoFile(session.folder)],
    openManual: [z.tuple([z.string().check(z.regex(/^[\w/-]*$/))]), openManual],
  });

  // A page that is loaded anew knows nothing of the tasks of the one before.
  window.webContents.on("did-navigate", () => runs.cancelAll());
  window.on("closed", () => runs.cancelAll());
}
