/** `--pdf`: writes a project's report and exits, with no window and beside any app that is open. */
import { accessSync, constants } from "node:fs";
import { dirname } from "node:path";
import { app } from "electron";
import type { PdfOrder } from "../app/arguments.ts";
import { inFile, loadProject } from "../files/read.ts";
import { withProgress } from "../cli/progress.ts";
import { startEnginePool } from "../engine/processes.ts";
import { writeWhole } from "../projects/files.ts";
import { makeReport } from "./report.ts";
import { pdfOf } from "./print.ts";

const EXIT_INTERRUPTED = 130;

/** Must be called before the app is ready. */
export async function writePdf({ projectPath, pdfPath, paper }: PdfOrder): Promise<void> {
  const project = loadProject(projectPath);
  try {
    accessSync(dirname(pdfPath), constants.W_OK);
  } catch (error) {
    throw inFile(`--pdf: ${dirname(pdfPath)}`, error);
  }

  app.disableHardwareAcceleration();
  // Left alone, Electron would exit with success as soon as the hidden window closes, and on Ctrl+C.
  app.on("window-all-closed", () => {});
  app.on("before-quit", () => app.exit(EXIT_INTERRUPTED));
  await app.whenReady();
  app.dock?.hide();

  const pool = startEnginePool();
  try {
    const runJob = pool.runner(new AbortController().signal);
    const html = await withProgress("Computing", (onProgress) =>
      makeReport({ project, paper }, { runJob, onProgress }),
    );
    await writeWhole(pdfPath, await pdfOf(html));
  } finally {
    pool.supervisor.close();
  }
}
