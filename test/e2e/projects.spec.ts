import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EXAMPLES } from "../../src-core/scenario/project/examples.ts";
import { appCommand, expect, test, type App } from "./app.ts";
import { button, field, keyValues, paperCopy, referenceRangeCm, settled } from "./workbench.ts";

/** At the reference project's operating point, with its 100 pulses. */
const LFM_CM = referenceRangeCm("lfm", 1, -40);

const pulsesIn = (path: string) => JSON.parse(readFileSync(path, "utf8")).scenarios[0].instrument.pulses;

const expectUnsaved = (app: App, unsaved: boolean) =>
  expect.poll(async () => (await app.title()).includes("•")).toBe(unsaved);

const expectDialog = (app: App, text: RegExp) =>
  expect
    .poll(
      async () =>
        (await app.dialogs.shown()).map(({ message, detail }) => `${message} ${detail}`).at(-1) ?? "",
    )
    .toMatch(text);

async function setPulses(app: App, pulses: number): Promise<void> {
  await field(app.page, "Pulses").fill(String(pulses));
  await field(app.page, "Pulses").blur();
  await expectUnsaved(app, true);
}

async function expectPulses({ page }: App, pulses: number): Promise<void> {
  await expect(field(page, "Pulses")).toHaveValue(String(pulses));
  await expect(keyValues(page, 0).first()).toHaveText((LFM_CM * Math.sqrt(100 / pulses)).toPrecision(3));
}

const closeWindow = ({ electron }: App) =>
  electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

test("edit, see the chart change, undo, save, quit and reopen", async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  expect(await app.title()).toMatch(`${EXAMPLES[0].project.name} — Echobound`);
  const path = paperCopy();
  await app.dialogs.answerOpen(path);
  await app.menu("open");
  await expectPulses(app, 100);
  await settled(page);

  const chart = () =>
    page
      .locator("figure canvas")
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  const before = await chart();
  await setPulses(app, 400);
  await expectPulses(app, 400);
  await expect.poll(async () => (await chart()) !== before).toBe(true);
  await page.getByRole("figure").first().getByRole("button", { name: /table/i }).click();
  const numbers = page.getByRole("region", { name: /^The numbers of/ }).first();
  const charted = async (cm: number) =>
    (await numbers.getByRole("cell").allTextContents()).some(
      (text) => Math.abs(Number(text) / cm - 1) < 1e-3,
    );
  await expect.poll(() => charted(LFM_CM / 2)).toBe(true);

  await app.menu("undo");
  await expectPulses(app, 100);
  await expectUnsaved(app, false);
  await expect.poll(() => charted(LFM_CM)).toBe(true);
  await app.menu("redo");
  await expectUnsaved(app, true);
  await app.menu("save");
  await expectUnsaved(app, false);
  expect(pulsesIn(path)).toBe(400);
  await app.quit();

  const again = await launch({ userData: app.userData });
  await expectPulses(again, 400);
  await again.menu("new");
  await expect.poll(again.title).toMatch(/^Untitled —/);
  await again.menu("recent:0");
  await expectPulses(again, 400);
  expect([...app.errors, ...again.errors]).toEqual([]);
});

test("unsaved work outlives a killed app and a killed page, until closing asks about it", async ({
  launch,
}) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  await setPulses(app, 900);
  const copy = join(app.userData, "recovery.json");
  await expect.poll(() => existsSync(copy)).toBe(true);
  await app.close();

  const again = await launch({ userData: app.userData });
  await expect(again.page.getByRole("log", { name: "Notices" })).toContainText("recovered");
  await expectPulses(again, 900);
  await expectUnsaved(again, true);
  expect(pulsesIn(path)).toBe(100);

  // Playwright cannot follow a page through a crash, so the main process looks.
  const reloaded = await again.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), "SIGKILL");
    await new Promise((resolve) => webContents.once("did-finish-load", resolve));
    return webContents.executeJavaScript("window.echobound.currentProject()");
  });
  expect(reloaded).toMatchObject({
    unsaved: true,
    project: { scenarios: [{ instrument: { pulses: 900 } }] },
  });

  await closeWindow(again);
  await expectDialog(again, /^Save the changes/);
  await again.dialogs.answerMessage("Save");
  await again.quit();
  expect([pulsesIn(path), existsSync(copy)]).toEqual([900, false]);
});

test("a damaged file, a changed file and a failed save each lose nothing", async ({ launch }) => {
  const path = paperCopy();
  const original = readFileSync(path, "utf8");
  const app = await launch({ args: [path] });
  await setPulses(app, 400);

  const damaged = join(app.folder, "damaged.echobound");
  writeFileSync(damaged, original.replace("altitudeKm", "altitudeKn"));
  await app.dialogs.answerOpen(damaged);
  await button(app.page, "Open").click();
  await expectDialog(app, /“damaged.echobound” could not be opened.*altitudeKn.*altitudeKm/s);

  writeFileSync(path, original.replace('"pulses": 100', '"pulses": 7'));
  await app.menu("save");
  await expectDialog(app, /has changed on disk/);
  expect(pulsesIn(path)).toBe(7);

  rmSync(dirname(path), { recursive: true });
  await app.menu("save");
  await expectDialog(app, /could not be saved.*does not exist/s);
  await expectPulses(app, 400);
  await expectUnsaved(app, true);

  await app.dialogs.answerMessage("Save As…");
  await app.dialogs.answerSave(join(app.folder, "rescued"));
  await app.menu("save");
  await expectUnsaved(app, false);
  expect(pulsesIn(join(app.folder, "rescued.echobound"))).toBe(400);
});

test("a second launch hands its project to the first, and exits", async ({ app }) => {
  const { executable, args } = await appCommand(app.userData);
  const second = spawn(executable, [...args, "paper.echobound"], {
    cwd: dirname(paperCopy()),
    stdio: "ignore",
  });
  expect(await once(second, "exit")).toEqual([0, null]);
  await expect(app.page.getByRole("banner")).toContainText("paper.echobound");
  await expectPulses(app, 100);
});

test("closing asks when the only change is not valid", async ({ launch }) => {
  const app = await launch({ args: [paperCopy()] });
  await field(app.page, "Pulses").fill("many");
  await expect(button(app.page, "Go to the field")).toBeVisible();
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expectDialog(app, /is not valid, so it cannot be saved/);
  await expect(field(app.page, "Pulses")).toHaveValue("many");
  await app.page.keyboard.press("Escape");
  await settled(app.page);
  await app.quit();
});
