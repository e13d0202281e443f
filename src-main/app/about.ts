import { fileURLToPath } from "node:url";
import { app, dialog, nativeImage, type BrowserWindow, type NativeImage } from "electron";

export const appIcon = (): NativeImage =>
  nativeImage.createFromPath(fileURLToPath(new URL("../icon.png", import.meta.url)));

export async function showAbout(window: BrowserWindow): Promise<void> {
  const { electron, chrome, node } = process.versions;
  await dialog.showMessageBox(window, {
    title: `About ${app.name}`,
    icon: appIcon().resize({ width: 96, quality: "best" }),
    message: `${app.name} ${app.getVersion()}`,
    detail: [
      "Which probing waveform measures height most precisely?\nCramér–Rao bounds for satellite radar altimeters.",
      "Free software under the MIT licence.",
      `Electron ${electron}, Chromium ${chrome}, Node ${node}`,
    ].join("\n\n"),
    buttons: ["OK"],
  });
}
