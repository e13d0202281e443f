/** The manual's window. Its one page is made from docs/ by the build, and every link in it stays on that page. */
import { BrowserWindow, screen } from "electron";
import { appIcon } from "./about.ts";
import { SCHEME } from "./pages.ts";
import { SAFE_PREFERENCES } from "./security.ts";
import { backgroundColor } from "./window.ts";

const MANUAL_URL = `${SCHEME}://app/manual/index.html`;

/** Zoom, the clipboard, and closing or hiding. */
const SHARED_SHORTCUTS = /^[-=0acvxqwhm]$/i;

let window: BrowserWindow | undefined;

function createManualWindow(): BrowserWindow {
  const room = screen.getDisplayNearestPoint(screen.getCursorScreenPoint()).workAreaSize;
  const created = new BrowserWindow({
    title: "Echobound manual",
    width: Math.min(1080, room.width),
    height: Math.min(860, room.height),
    minWidth: 480,
    minHeight: 320,
    ...(process.platform !== "darwin" && { icon: appIcon() }),
    backgroundColor: backgroundColor(),
    autoHideMenuBar: true,
    webPreferences: SAFE_PREFERENCES,
  });
  // The menu is the project's: Undo in the search box must not change that.
  created.webContents.on("before-input-event", (_event, { key }) =>
    created.webContents.setIgnoreMenuShortcuts(!SHARED_SHORTCUTS.test(key)),
  );
  return created;
}

/** `place` is a page of docs/ without its ending, and perhaps a heading: "model/the-bound". Empty, it keeps the reader's place. */
export function openManual(place: string): void {
  const isNew = !window || window.isDestroyed();
  if (!window || isNew) window = createManualWindow();
  // A load fails only where a later one, or closing the window, cuts it short.
  if (isNew || place) window.loadURL(`${MANUAL_URL}#${place}`).catch(() => {});
  if (window.isMinimized()) window.restore();
  window.focus();
}
