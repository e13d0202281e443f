import { spawnSync } from "node:child_process";

/** Not --ozone-platform=headless, under which Electron 40 crashes on making a window. */
const HEADLESS = "--headless=new";

/** On Linux, Chromium crashes where it finds no display, unless it was started with none in mind. */
export const lacksDisplay = (): boolean =>
  process.platform === "linux" &&
  !process.env.DISPLAY &&
  !process.env.WAYLAND_DISPLAY &&
  !process.argv.includes(HEADLESS);

/** Runs this same command with no display, and gives its exit code. Newer Electrons take the switch only at launch. */
export function rerunWithoutDisplay(): number {
  const args = [HEADLESS, ...process.argv.slice(1)];
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
}
