/** Puts the window, its menu, the open project and the engines together. */
import { join } from "node:path";
import { app, type BrowserWindow } from "electron";
import { startEnginePool } from "../engine/processes.ts";
import { senderTo } from "../ipc/bridge.ts";
import { serveWindow } from "../ipc/handlers.ts";
import { TaskRuns } from "../ipc/task-runs.ts";
import { RecentFiles } from "../projects/recent-files.ts";
import { Recovery } from "../projects/recovery.ts";
import { ProjectSession, type ProjectStatus } from "../projects/session.ts";
import { startingPoint } from "../projects/starting-point.ts";
import { Dialogs } from "./dialogs.ts";
import { showMenu } from "./menu.ts";
import { serveRenderer } from "./pages.ts";
import { Settings } from "./settings.ts";
import { createWindow } from "./window.ts";

function showStatus(window: BrowserWindow, { name, path, unsaved }: ProjectStatus): void {
  window.setTitle(`${name}${unsaved ? " •" : ""} — ${app.name}`);
  if (process.platform !== "darwin") return;
  window.setDocumentEdited(unsaved);
  window.setRepresentedFilename(path ?? "");
}

function askBeforeClosing(window: BrowserWindow, session: ProjectSession, settings: Settings): void {
  let asking = false;
  async function close(): Promise<void> {
    if (!(await session.close())) return;
    await settings.change({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } });
    window.destroy();
  }
  window.on("close", (event) => {
    event.preventDefault();
    if (asking) return;
    asking = true;
    void close().finally(() => (asking = false));
  });
  window.on("closed", () => app.quit());
}

/** Returns what to do when the app is launched again. */
export function openWorkbench(projectPath: string | null): (projectPath: string | null) => void {
  const settings = new Settings(join(app.getPath("userData"), "settings.json"));
  const recovery = new Recovery(join(app.getPath("userData"), "recovery.json"));
  serveRenderer();
  const pool = startEnginePool();
  const window = createWindow(settings.values.window);
  const send = senderTo(window.webContents);
  const dialogs = new Dialogs(window);
  const refreshMenu = (inSheet = false) => showMenu(window, send, session, recent, inSheet);
  const recent: RecentFiles = new RecentFiles(settings, () => refreshMenu());

  const start = startingPoint(projectPath, settings.values.lastPath, recovery);
  const session = new ProjectSession(start, dialogs, recovery, {
    onOpened: (opening) => send("projectOpened", opening),
    onStatus({ name, ...state }) {
      showStatus(window, { name, ...state });
      send("saveState", state);
    },
    onFileUsed(path) {
      recent.use(path);
      if (path !== null) app.addRecentDocument(path);
    },
    onFileMissing: (path) => recent.forget(path),
  });
  refreshMenu();
  window.on("sheet-begin", () => refreshMenu(true));
  window.on("sheet-end", () => refreshMenu());
  const runs = new TaskRuns(pool, send, () => session.folder);
  runs.runAhead("study", { scenario: start.document.project.scenarios[0] });
  serveWindow(window, dialogs, session, runs);
  askBeforeClosing(window, session, settings);
  session.begin();

  return (path) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    if (path !== null) void session.openPath(path);
  };
}
