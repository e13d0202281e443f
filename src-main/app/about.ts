import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { app, dialog, nativeImage, type BrowserWindow, type NativeImage } from "electron";
import { reasonOf } from "../projects/files.ts";
import { openPassivePage } from "./passive-page.ts";

const inApp = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));

export const appIcon = (): NativeImage => nativeImage.createFromPath(inApp("icon.png"));

/** Beside the executable; on macOS, among the resources once packaged, and until then beside Electron.app. */
function chromiumLicences(): string {
  const folders = [dirname(process.execPath), process.resourcesPath, join(process.resourcesPath, "../../..")];
  const paths = folders.map((folder) => join(folder, "LICENSES.chromium.html"));
  return paths.find(existsSync) ?? paths[0];
}

async function showLicences(parent: BrowserWindow, title: string, path: string): Promise<void> {
  const options = { parent, title, show: false, width: 800, height: 640, icon: appIcon() };
  try {
    const window = await openPassivePage(await readFile(path, "utf8"), extname(path), options);
    window.setTitle(title);
    window.show();
  } catch (error) {
    dialog.showErrorBox(`${path} could not be shown.`, reasonOf(error));
  }
}

export async function showAbout(window: BrowserWindow): Promise<void> {
  const { electron, chrome, node } = process.versions;
  const buttons = ["OK", "Licences", "Chromium's Licences"];
  const { response } = await dialog.showMessageBox(window, {
    title: `About ${app.name}`,
    icon: appIcon().resize({ width: 96, quality: "best" }),
    message: `${app.name} ${app.getVersion()}`,
    detail: [
      "Which probing waveform measures height most precisely?\nCramér–Rao bounds for satellite radar altimeters.",
      "Free software under the MIT licence.",
      `Electron ${electron}, Chromium ${chrome}, Node ${node}`,
    ].join("\n\n"),
    buttons,
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  if (response === 0) return;
  await showLicences(window, buttons[response], response === 1 ? inApp("LICENSES.txt") : chromiumLicences());
}
