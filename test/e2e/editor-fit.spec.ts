import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator } from "@playwright/test";
import { FLAT_PASS } from "../unit/main/files/products.ts";
import { netcdf3 } from "../unit/main/files/writers.ts";
import { expect, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { misfitsIn } from "./text-faults.ts";
import { button, field, openExample, openSection, paperCopy } from "./workbench.ts";

const SIZE = { width: 1280, height: 720 };

test("an advanced field waits until it is asked for, set or wrong", async ({ launch }) => {
  const { page } = await launch({ args: [paperCopy()] });
  const [edge, offsets] = [field(page, "Leading edge at"), field(page, "Delay offsets")];
  await openSection(page, "Sampling");
  await expect(field(page, "Samples")).toBeVisible();
  await expect(offsets).toBeHidden();
  await page.getByRole("button", { name: /^More: .*delay offsets/ }).click();
  await expect(edge).toBeFocused();
  await offsets.fill("2");

  await button(page, "Duplicate scenario").click();
  await expect(offsets).toHaveValue("2");
  await offsets.fill("8");
  await expect(offsets).toBeFocused();
  await button(page, "Duplicate scenario").click();
  await expect(offsets).toBeHidden();
});

test("every field of the editor is explained, and fits a narrow sidebar or a wide one", async ({ app }) => {
  const { page } = app;
  await openExample(app, "jason");
  const editor = page.locator("aside .editor");
  await page.locator("aside").evaluate((aside) => (aside.style.width = "264px"));
  expect.soft(await misfitsIn(editor), "folded").toEqual([]);
  await page.getByTitle("Edit LFM").click();
  await page.locator("aside details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  const more = page.getByRole("button", { name: /^More: / });
  while (await more.count()) await more.first().click();
  for (const control of await editor
    .locator(":is(input, select, textarea):not([type=radio], .range *)")
    .all())
    await expect.soft(control).toHaveAccessibleDescription(/\w+ \w+/, { timeout: 1000 });
  await expectAccessible(app, "the editor", "aside");
  for (const width of [264, 300, 372]) {
    await page.locator("aside").evaluate((aside, width) => (aside.style.width = `${width}px`), width);
    expect.soft(await misfitsIn(editor), `${width} px`).toEqual([]);
  }
});

test("the editor's dialogs fit and work on a laptop's screen at 150%", async ({ launch }) => {
  const app = await launch({ args: [paperCopy()], size: SIZE });
  const { page } = app;
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.setZoomFactor(1.5),
  );
  await page.waitForFunction(() => innerHeight === 480);
  const dialog = page.getByRole("dialog");
  async function expectFit(...inSight: Locator[]): Promise<void> {
    for (const part of [dialog, ...inSight]) await expect(part).toBeInViewport({ ratio: 0.99 });
    expect.soft(await misfitsIn(dialog)).toEqual([]);
    await expectAccessible(app, "the editor", "dialog[open], [role=dialog]:popover-open");
  }
  await button(page, "Add waveform").click();
  await expectFit();
  await page.getByRole("button", { name: /^Gaussian/ }).click();

  await button(page, "Import a table…").click();
  await expectFit(button(page, "Choose a file…"));
  await page.getByLabel("Table file").setInputFiles("test/fixtures/waveforms/analyser-floor.csv");
  await expect(button(page, "Add this waveform")).toBeEnabled();
  // The preview stays in sight of the last choice.
  await dialog.getByLabel("Name").fill("Measured trace");
  await expectFit(dialog.locator("canvas").first(), button(page, "Add this waveform"));
  await button(page, "Add this waveform").click();
  await expect(page.getByTitle("Edit Measured trace")).toBeFocused();

  await openSection(page, "Measured noise");
  await button(page, "Import measured noise…").click();
  await expectFit(button(page, "Choose a file…"));
  writeFileSync(join(app.folder, "noise.csv"), "swh (m),noise (cm)\n2,6\n2.1,7\n2.2,8\n");
  await page.getByLabel("Table file").setInputFiles(join(app.folder, "noise.csv"));
  await expectFit(dialog.getByText("3 of 3 rows are valid"));
  writeFileSync(join(app.folder, "pass.nc"), netcdf3(FLAT_PASS, { mission_name: "Jason-2" }));
  await page.getByLabel("Table file").setInputFiles(join(app.folder, "pass.nc"));
  await expect(dialog.getByLabel("Name")).toHaveValue("Jason-2");
  await expectFit(button(page, "Use these records"));
  await button(page, "Use these records").click();
  await expect(field(page, "Name of the measurement")).toHaveValue("Jason-2");
  expect(app.errors).toEqual([]);
});
