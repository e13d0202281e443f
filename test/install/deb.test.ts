import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { extractFile, listPackage } from "@electron/asar";
import { FuseV1Options, getCurrentFuseWire } from "@electron/fuses";
import { chromium, expect as expectOnPage } from "@playwright/test";
import { build } from "electron-builder";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { configurationFor } from "../../build/packaging.ts";
import { ROOT } from "../../build/paths.ts";
import { runtimeAtHand } from "../../build/runtime.ts";
import { aptGet } from "../../build/system-packages.ts";
import { LINUX_NAME, PROJECT_MIME_TYPE } from "../../electron.config.ts";
import { scratchFolder } from "../cli/echobound.ts";
import reference from "../fixtures/reference/paper.expected.json";
import { output } from "./run.ts";

const COMMAND = `/usr/bin/${LINUX_NAME}`;
const HOME = `/usr/lib/${LINUX_NAME}`;
const ASAR = `${HOME}/resources/app.asar`;
const ENTRY = `/usr/share/applications/${LINUX_NAME}.desktop`;
const PROJECT = join(ROOT, "test/fixtures/reference/paper.echobound");

/** LFM at that project's operating point. */
const RANGE_CM = reference.scenarios[0].rows
  .find(({ waveform, sigmaZM, q0Db }) => waveform === "lfm" && sigmaZM === 1 && q0Db === -40)
  .rangeStdCm.toPrecision(3);

const text = (path) => readFileSync(path, "utf8");
let deb;

beforeAll(async () => {
  if (existsSync(COMMAND))
    throw new Error(`${LINUX_NAME} is installed here, and these tests would remove it.`);
  const built = (await output("npm", ["run", "dist"], { cwd: ROOT })).match(/^ {2}(\/.*\.deb)$/m)[1];
  aptGet(["update"]);
  deb = built;
  aptGet(["install", "--no-install-recommends", deb]);
});

afterAll(() => {
  if (deb && existsSync(COMMAND)) aptGet(["purge", LINUX_NAME]);
});

test("it has a menu entry, an icon and the file type, and says so if it is a test build", async () => {
  const entry = text(ENTRY);
  expect(entry).toContain(`Exec=${LINUX_NAME} %f`);
  const { desktopName } = JSON.parse(String(extractFile(ASAR, "package.json")));
  expect([`${/^StartupWMClass=(.*)/m.exec(entry)[1]}.desktop`, desktopName]).toEqual([
    basename(ENTRY),
    basename(ENTRY),
  ]);
  expect(entry).toContain(`MimeType=${PROJECT_MIME_TYPE};`);
  expect(text("/usr/share/mime/globs")).toContain(`${PROJECT_MIME_TYPE}:*.echobound`);
  expect(existsSync(`/usr/share/icons/hicolor/256x256/apps/${LINUX_NAME}.png`)).toBe(true);
  const spare = (await runtimeAtHand()) === "spare";
  expect([deb.includes("test-build"), entry.includes("Name=Echobound (test build)")]).toEqual([spare, spare]);
});

test("the AppImage's menu entry would keep the sandbox, and have the same name and class", async () => {
  const planned = vi.fn(async (_entry) => true);
  await build({
    projectDir: ROOT,
    prepackaged: HOME,
    config: configurationFor({ runtime: await runtimeAtHand(), forPlaywright: false }),
    // This stops electron-builder before it would download its AppImage tools.
    effectiveOptionComputed: planned,
  });
  const [{ desktop, desktopFileName }] = planned.mock.lastCall;
  expect(desktopFileName).toBe(basename(ENTRY));
  expect(desktop.split("\n")).toEqual(
    expect.arrayContaining(["Exec=AppRun %U", `StartupWMClass=${LINUX_NAME}`]),
  );
});

test("it has the release fuses, the sandbox helper, and only bundles in its asar", async () => {
  const wire = await getCurrentFuseWire(`${HOME}/${LINUX_NAME}`);
  const isOn = (name) => String.fromCharCode(wire[FuseV1Options[name]]) === "1";
  const risky = ["RunAsNode", "EnableNodeOptionsEnvironmentVariable", "EnableNodeCliInspectArguments"];
  expect([...risky, "OnlyLoadAppFromAsar"].filter(isOn)).toEqual(["OnlyLoadAppFromAsar"]);
  expect(statSync(`${HOME}/chrome-sandbox`)).toMatchObject({ uid: 0, mode: 0o104755 });

  const paths = listPackage(ASAR, { isPack: false });
  expect(new Set(paths.map((path) => path.split("/")[1]))).toEqual(
    new Set(["LICENSES.txt", "icon.png", "main", "package.json", "preload", "renderer"]),
  );
  expect(paths.filter((path) => /node_modules|\.(ts|map|svelte)$/.test(path))).toEqual([]);
});

test("it opens the project given as an argument", async () => {
  const userData = scratchFolder();
  // With the inspector fused off, only the page can be reached.
  const args = ["--no-sandbox", `--user-data-dir=${userData}`, "--remote-debugging-port=0", PROJECT];
  const app = spawn(COMMAND, args, { stdio: "ignore" });
  onTestFinished(async () => void (app.kill() && (await once(app, "exit"))));
  const port = await vi.waitFor(() => text(join(userData, "DevToolsActivePort")).match(/^\d+/)[0], 60_000);
  const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts();
  const page = context.pages()[0] ?? (await context.waitForEvent("page"));
  await expectOnPage(page.getByRole("group", { name: "Key values" })).toContainText(RANGE_CM, {
    timeout: 60_000,
  });
  await expectOnPage(page.getByRole("banner")).toContainText("paper.echobound");
});

test("it writes a PDF", async () => {
  const folder = scratchFolder();
  await output(COMMAND, ["--no-sandbox", `--user-data-dir=${folder}`, "--pdf", "report.pdf", PROJECT], {
    cwd: folder,
  });
  expect(await output("pdftotext", [join(folder, "report.pdf"), "-"])).toContain(RANGE_CM);
});

test("removing it leaves nothing behind", () => {
  aptGet(["purge", LINUX_NAME]);
  expect([COMMAND, HOME, ENTRY].filter(existsSync)).toEqual([]);
  expect(text("/usr/share/mime/globs")).not.toContain(PROJECT_MIME_TYPE);
});
