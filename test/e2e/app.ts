/**
 * Starts the real app for a test or a screenshot script: the packaged one that ECHOBOUND_APP names, as under
 * `npm test`, or else the bundles in dist/app. See docs/developers/development.md.
 */
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { _electron, test as base, expect, type ElectronApplication, type Page } from "@playwright/test";
import { ensureDisplay } from "../../build/display.ts";
import { runtimeAtHand, SANDBOX_ARGS, unpackagedApp, type AppCommand } from "../../build/runtime.ts";
import { stubDialogs, type StubbedDialogs } from "./dialogs.ts";
import { acting, asking } from "./lost-answers.ts";

export { expect };

export interface LaunchOptions {
  /** Such as the path of a project. */
  args?: string[];
  /** An earlier app's `userData`, to start where that one left off. Default: a fresh folder. */
  userData?: string;
  /** Of the page, without the frame and the menu. */
  size?: { width: number; height: number };
  /** The system's theme. Default: light. */
  theme?: "light" | "dark";
}

export interface App {
  electron: ElectronApplication;
  page: Page;
  userData: string;
  /** An empty folder for the test's own files. */
  folder: string;
  dialogs: StubbedDialogs;
  /** Uncaught errors and console errors of the page. */
  errors: string[];
  /** Ids: new, open, save, saveAs, example:ID, recent:N, report, exportResults, print, undo, redo, about. */
  menu(id: string): Promise<void>;
  title(): Promise<string>;
  resize(width: number, height: number, zoom?: number): Promise<void>;
  /** A PNG of the window. Playwright's own is cropped under a zoom. */
  screenshot(path: string): Promise<void>;
  setTheme(theme: "light" | "dark"): Promise<void>;
  /** Closes the window as a user would, and waits for the app to exit. */
  quit(): Promise<void>;
  /** Ends the app at once, as a crash would. */
  close(): Promise<void>;
}

/** From 38, Electron prefers Wayland, where a test can neither place a window nor count on the clipboard. */
const ON_X11 = process.platform === "linux" && process.env.DISPLAY ? ["--ozone-platform=x11"] : [];

const temporaryFolders: string[] = [];
process.once("exit", () => {
  for (const folder of temporaryFolders) {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // The children of a killed app may still be writing there, which says nothing about the run.
    }
  }
});

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "echobound-"));
  temporaryFolders.push(folder);
  return folder;
}

export async function appCommand(userData = temporaryFolder()): Promise<AppCommand> {
  await ensureDisplay();
  const packaged = process.env.ECHOBOUND_APP;
  const { executable, args } = packaged
    ? { executable: packaged, args: SANDBOX_ARGS }
    : unpackagedApp(await runtimeAtHand());
  return { executable, args: [...args, `--user-data-dir=${userData}`] };
}

export async function launchApp(options: LaunchOptions = {}): Promise<App> {
  const userData = options.userData ?? temporaryFolder();
  const { executable, args } = await appCommand(userData);
  const electron = await _electron.launch({
    executablePath: executable,
    args: [...args, ...ON_X11, ...(options.args ?? [])],
    // Left alone, Playwright would force a light page whatever the system's theme.
    colorScheme: null,
  });
  const child = electron.process();
  const exited = once(child, "exit");
  const dialogs = await stubDialogs(electron);
  const page = await electron.firstWindow();
  const window = await asking(() => electron.browserWindow(page));
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));

  const app: App = {
    electron,
    page,
    userData,
    folder: temporaryFolder(),
    dialogs,
    errors,
    menu: (id) =>
      acting(
        electron.evaluate(({ Menu }, id) => {
          const item = Menu.getApplicationMenu()?.getMenuItemById(id);
          if (!item) throw new Error(`The menu has no item "${id}".`);
          item.click();
        }, id),
      ),
    title: () => asking(() => window.evaluate((window) => window.getTitle())),
    async resize(width, height, zoom = 1) {
      await acting(
        window.evaluate(
          (window, [width, height, zoom]) => {
            window.setContentSize(width, height);
            window.webContents.setZoomFactor(zoom);
          },
          [width, height, zoom],
        ),
      );
      await page.waitForFunction(
        (size) => Math.abs(innerWidth - size[0]) < 1 && Math.abs(innerHeight - size[1]) < 1,
        [width / zoom, height / zoom],
      );
    },
    async screenshot(path) {
      const png = await window.evaluate(async (window) =>
        (await window.capturePage()).toPNG().toString("base64"),
      );
      writeFileSync(path, png, "base64");
    },
    async setTheme(theme) {
      await acting(
        electron.evaluate(({ nativeTheme }, theme) => void (nativeTheme.themeSource = theme), theme),
      );
      await page.waitForFunction((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme);
    },
    async quit() {
      await electron.close();
      await exited;
    },
    async close() {
      if (child.exitCode !== null || child.signalCode !== null) return;
      const pid = await electron.evaluate(() => process.pid).catch(() => child.pid);
      process.kill(pid, "SIGKILL");
      await exited;
    },
  };
  await page.waitForLoadState();
  await app.setTheme(options.theme ?? "light");
  if (options.size) await app.resize(options.size.width, options.size.height);
  return app;
}

/** `app` is one app as it first starts; `launch` starts any number, with options. All end with the test. */
export const test = base.extend<{ launch: typeof launchApp; app: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  launch: async ({}, use) => {
    const apps: App[] = [];
    await use(async (options) => apps[apps.push(await launchApp(options)) - 1]);
    for (const app of apps) await app.close();
  },
  app: async ({ launch }, use) => use(await launch()),
});
