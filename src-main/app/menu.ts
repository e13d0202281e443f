import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from "electron";
import { EXAMPLES } from "../../src-core/scenario/project/examples.ts";
import type { FileCommand, WindowCommand } from "../ipc/api.ts";
import type { Send } from "../ipc/channels.ts";
import type { RecentFiles } from "../projects/recent-files.ts";
import type { ProjectSession } from "../projects/session.ts";
import { showAbout } from "./about.ts";
import { openManual } from "./manual.ts";

const IS_MAC = process.platform === "darwin";
const SEPARATOR: Item = { type: "separator" };

/** A single & would mark a keyboard shortcut. */
const literal = (label: string) => label.replaceAll("&", "&&");

const onMac = (...items: Item[]) => (IS_MAC ? items : []);
const offMac = (...items: Item[]) => (IS_MAC ? [] : items);

function recentItems(session: ProjectSession, recent: RecentFiles): Item[] {
  if (recent.paths.length === 0) return [{ label: "No Recent Projects", enabled: false }];
  const items = recent.paths.map((path, index) => ({
    id: `recent:${index}`,
    label: literal(path),
    click: () => void session.openPath(path),
  }));
  return [...items, SEPARATOR, { id: "clearRecent", label: "Clear Recent", click: () => recent.clear() }];
}

/**
 * Items have ids so that the tests can click them. The text fields of a macOS sheet, such as Save As, hear Undo and
 * Redo only from their roles; but an item with a role is never clicked, so it could not reach the project's history.
 */
export function showMenu(
  window: BrowserWindow,
  send: Send,
  session: ProjectSession,
  recent: RecentFiles,
  inSheet: boolean,
): void {
  const itemsThat =
    <Id extends string>(carryOut: (id: Id) => unknown) =>
    (id: Id, label: string, accelerator: string): Item => ({
      id,
      label,
      accelerator,
      click: () => void carryOut(id),
    });
  const file = itemsThat((id: FileCommand) => session.carryOut(id));
  const inWindow = itemsThat((id: WindowCommand) => send("command", id));
  const history = (id: "undo" | "redo", label: string, accelerator: string): Item =>
    inSheet ? { id, role: id } : inWindow(id, label, accelerator);
  const examples = EXAMPLES.map(({ id, title, project }) => ({
    id: `example:${id}`,
    label: literal(title),
    click: () => void session.openUnsaved(project),
  }));
  const about: Item = { id: "about", label: `About ${app.name}`, click: () => void showAbout(window) };
  const help: Item[] = [
    // The page hears F1 itself, since on a term it explains that instead.
    {
      id: "manual",
      label: "&Manual",
      accelerator: "F1",
      registerAccelerator: false,
      click: () => openManual(""),
    },
    { id: "glossary", label: "&Glossary", click: () => openManual("glossary") },
  ];
  const hiding: Item[] = [{ role: "hide" }, { role: "hideOthers" }, { role: "unhide" }];

  const template: Item[] = [
    ...onMac({
      label: app.name,
      submenu: [about, SEPARATOR, { role: "services" }, SEPARATOR, ...hiding, SEPARATOR, { role: "quit" }],
    }),
    {
      label: "&File",
      submenu: [
        file("new", "&New", "CmdOrCtrl+N"),
        file("open", "&Open…", "CmdOrCtrl+O"),
        { label: "Open &Recent", submenu: recentItems(session, recent) },
        { label: "Open E&xample", submenu: examples },
        SEPARATOR,
        file("save", "&Save", "CmdOrCtrl+S"),
        file("saveAs", "Save &As…", "CmdOrCtrl+Shift+S"),
        SEPARATOR,
        inWindow("report", "Repor&t…", "CmdOrCtrl+R"),
        inWindow("exportResults", "&Export Results…", "CmdOrCtrl+E"),
        inWindow("print", "&Print…", "CmdOrCtrl+P"),
        SEPARATOR,
        ...onMac({ role: "close" }),
        ...offMac({ id: "quit", label: "&Quit", accelerator: "Ctrl+Q", click: () => app.quit() }),
      ],
    },
    {
      label: "&Edit",
      submenu: [
        history("undo", "&Undo", "CmdOrCtrl+Z"),
        history("redo", "&Redo", process.platform === "win32" ? "Ctrl+Y" : "CmdOrCtrl+Shift+Z"),
        SEPARATOR,
        { role: "cut" },
        { role: "copy" },
        { role: "paste" },
        { role: "selectAll" },
      ],
    },
    {
      label: "&View",
      submenu: [
        { role: "zoomIn", accelerator: "CmdOrCtrl+=" },
        { role: "zoomOut" },
        { role: "resetZoom" },
        SEPARATOR,
        { role: "togglefullscreen" },
      ],
    },
    ...onMac({ role: "windowMenu" }),
    { label: "&Help", role: "help", submenu: [...help, ...offMac(SEPARATOR, about)] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
