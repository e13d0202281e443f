import { fileURLToPath } from "node:url";
import { BrowserWindow, Menu, nativeTheme, screen, type Rectangle } from "electron";
import { appIcon } from "./about.ts";
import { WINDOW_URL } from "./pages.ts";
import { SAFE_PREFERENCES } from "./security.ts";
import type { SettingValues } from "./settings.ts";

type Placement = NonNullable<SettingValues["window"]>;

const FIRST_SIZE = { width: 1360, height: 860 };
const SMALLEST_SIZE = { minWidth: 1000, minHeight: 640 };
const RELOAD_INTERVAL_MS = 5000;

/** The page's own background, so that nothing flashes before it is drawn. */
export const backgroundColor = () => (nativeTheme.shouldUseDarkColors ? "#14181e" : "#f4f5f7");

/** The screen that the window was last on may be gone, or smaller now. */
function boundsOnScreen(last: Placement | null): Rectangle {
  const area = (last ? screen.getDisplayMatching(last) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((last ?? FIRST_SIZE).width, area.width);
  const height = Math.min((last ?? FIRST_SIZE).height, area.height);
  const place = (at: number | undefined, start: number, room: number) =>
    Math.round(Math.min(Math.max(at ?? start + room / 2, start), start + room));
  return {
    x: place(last?.x, area.x, area.width - width),
    y: place(last?.y, area.y, area.height - height),
    width,
    height,
  };
}

function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on("context-menu", (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (["cut", "copy", "paste", "selectAll"] as const) : (["copy"] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}

/** The main process holds the project, so a page that died can simply be loaded again. */
function reloadAfterCrash({ webContents }: BrowserWindow): void {
  let nextReloadAt = 0;
  webContents.on("render-process-gone", (_event, { reason }) => {
    if (reason === "clean-exit") return;
    const waitMs = Math.max(0, nextReloadAt - Date.now());
    nextReloadAt = Date.now() + waitMs + RELOAD_INTERVAL_MS;
    setTimeout(() => webContents.isDestroyed() || webContents.reload(), waitMs);
  });
}

export function createWindow(last: Placement | null): BrowserWindow {
  const window = new BrowserWindow({
    ...boundsOnScreen(last),
    ...SMALLEST_SIZE,
    ...(process.platform !== "darwin" && { icon: appIcon() }),
    backgroundColor: backgroundColor(),
    webPreferences: {
      ...SAFE_PREFERENCES,
      preload: fileURLToPath(new URL("../preload/preload.cjs", import.meta.url)),
    },
  });
  if (last?.maximized) window.maximize();
  window.on("page-title-updated", (event) => event.preventDefault());
  nativeTheme.on("updated", () => window.isDestroyed() || window.setBackgroundColor(backgroundColor()));
  offerTextMenu(window);
  reloadAfterCrash(window);
  void window.loadURL(WINDOW_URL);
  return window;
}
