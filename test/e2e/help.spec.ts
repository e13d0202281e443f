import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { FLAT_PASS } from "../unit/main/files/products.ts";
import { netcdf3 } from "../unit/main/files/writers.ts";
import { expect, test, type App } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { misfitsIn } from "./text-faults.ts";
import { button, drop, field, headline, openSection, paperCopy, settled } from "./workbench.ts";

const SIZE = { width: 1280, height: 720 };

async function manualAfter(app: App, action: () => Promise<void>): Promise<Page> {
  const [manual] = await Promise.all([app.electron.waitForEvent("window"), action()]);
  await expect(manual.getByRole("heading", { level: 1 })).toBeVisible();
  return manual;
}

test("a term is explained at a hover or at F1, and is no tab stop", async ({ launch }) => {
  const app = await launch({ args: [paperCopy()], size: SIZE });
  const { page } = app;
  const tooltip = page.getByRole("tooltip");
  await settled(page);
  await headline(page).getByText("echo SNR", { exact: true }).hover();
  await expect(tooltip).toContainText("plateau of one ideal LFM echo");
  await expectAccessible(app, "help", "[role=tooltip]");
  await page.keyboard.press("Escape");
  await expect(tooltip).toBeHidden();

  // Both lie in boxes that scroll.
  await page.getByRole("group", { name: "Key values" }).getByText("Gain", { exact: true }).hover();
  await expect(tooltip).toContainText("How many dB more signal");
  await expect(tooltip).toBeInViewport({ ratio: 1 });
  await page.mouse.move(0, 0);
  await expect(tooltip).toBeHidden();
  await openSection(page, "Estimation");
  await page.getByRole("checkbox", { name: "ls4" }).focus();
  await page.keyboard.press("F1");
  await expect(tooltip).toContainText("MLE4");
  await expect(tooltip).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Shift+F1");
  await expect(tooltip).toContainText("weighted by its inverse squared power");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("checkbox", { name: "wls3" })).toBeFocused();
  await expect(tooltip).toBeHidden();

  await button(page, "Import a table…").click();
  await page.getByLabel("Table file").setInputFiles("test/fixtures/waveforms/flat-lfm.csv");
  await page.getByRole("dialog").getByLabel("Peak factor").focus();
  await page.keyboard.press("F1");
  await expect(page.getByRole("dialog").getByRole("tooltip")).toContainText("PAPR");
  await page.keyboard.press("Escape");
  await expect(tooltip).toBeHidden();
  await button(page, "Cancel").click();

  await field(page, "Pulses").focus();
  await page.keyboard.press("F1");
  await expect(tooltip).toContainText("looks");
  const manual = await manualAfter(app, () => page.keyboard.press("F1"));
  await expect(manual.getByRole("heading", { level: 1 })).toHaveText("Glossary");
  expect(app.errors).toEqual([]);
});

test("the manual opens offline, with contents, pictures, links and search", async ({ app }) => {
  await settled(app.page);
  const manual = await manualAfter(app, () => app.page.keyboard.press("F1"));
  const title = manual.getByRole("heading", { level: 1 });
  const contents = manual.getByRole("navigation", { name: "Contents" });
  await expect(title).toHaveText("A worked example");
  const seen = await manual.evaluate(async () => ({
    powers: [typeof window.echobound, typeof require],
    pictures: new Set(
      await Promise.all([...document.images].map((image) => image.decode().then(() => "drawn", String))),
    )
      .values()
      .toArray(),
    font: [...(await document.fonts.ready)].some(
      ({ family, status }) => family === "Inter" && status === "loaded",
    ),
  }));
  expect(seen).toEqual({ powers: ["undefined", "undefined"], pictures: ["drawn"], font: true });

  await contents.locator('[href="#model"]').click();
  await expectAccessible(app, "the manual", "html", manual);
  const link = manual.locator('#model a[href*="/"]:not([href^="#model"])').first();
  const place = (await link.getAttribute("href")).slice(1);
  await link.click();
  await expect(manual.locator(`[id="${place}"]`)).toBeInViewport();
  await button(manual, "Back").click();
  await expect(link).toBeInViewport();

  await manual.getByRole("searchbox").fill("pseudo-LRM");
  await contents.getByRole("link", { name: /^Glossary/ }).click();
  await expect(title).toHaveText("Glossary");
  await expectAccessible(app, "the manual", "html", manual);

  await app.menu("manual");
  expect(app.electron.windows()).toHaveLength(2);
  await manual.close();
  const again = await manualAfter(app, () => app.menu("glossary"));
  await expect(again.getByRole("heading", { level: 1 })).toHaveText("Glossary");
  await app.quit();
});

test("notices cover nothing, give way and expire, but an error stays", async ({ launch }) => {
  const app = await launch({ args: [paperCopy()], size: SIZE });
  const { page } = app;
  const notices = page.getByRole("log", { name: "Notices" });
  const file = (name, content) => (writeFileSync(join(app.folder, name), content), join(app.folder, name));
  await settled(page);
  await page.clock.install();
  await drop(page, file("cut.nc", netcdf3(FLAT_PASS).subarray(0, 60)));
  await expect(notices).toContainText("cut.nc");
  await field(page, "Pulses").fill("many");
  await button(page, "Duplicate scenario").click();
  await expect(notices).toContainText("Pulses was not set");
  const [results, row, status] = await Promise.all(
    [page.getByRole("main"), notices, page.getByRole("contentinfo")].map((part) => part.boundingBox()),
  );
  expect(row.y).toBeGreaterThanOrEqual(results.y + results.height);
  expect(row.y + row.height).toBeLessThanOrEqual(status.y);
  await expectAccessible(app, "help", "[role=log]");

  await page.clock.fastForward(1000);
  await button(page, "Delete scenario").click();
  await expect(notices).toContainText("Deleted");
  await expect(notices).not.toContainText("Pulses was not set");
  await notices.getByText("Deleted").hover();
  await page.clock.fastForward(60_000);
  await expect(notices).toContainText("Deleted");
  await page.mouse.move(0, 0);
  await expect(notices).not.toContainText("Deleted");
  await expect(notices).toContainText("cut.nc");
  await button(page, "Dismiss").click();
  await expect(notices).toBeEmpty();
});

test("a warning leads to its field: in a folded section, on a card, in another scenario", async ({
  launch,
}) => {
  const app = await launch({ args: [paperCopy()], size: SIZE });
  const { page } = app;
  const list = page.getByRole("dialog", { name: "Warnings" });
  async function follow(label: string): Promise<void> {
    await settled(page);
    await page
      .getByRole("contentinfo")
      .getByRole("button", { name: /\d warning/ })
      .click();
    expect(await misfitsIn(list)).toEqual([]);
    await list
      .getByRole("button", { name: `Go to ${label}`, exact: true })
      .last()
      .click();
    await expect(list).toBeHidden();
  }
  await button(page, "1 warning the window cuts the leading edge").click();
  await expect(list).toContainText(/Use at least \d+ samples\./);
  await expectAccessible(app, "help", ".warnings");
  await page.keyboard.press("Escape");
  await follow("Samples");
  await expect(field(page, "Samples")).toBeFocused();
  await expect(field(page, "Samples")).toBeInViewport();

  await button(page, "Duplicate scenario").click();
  await field(page, "Wave height").fill("20");
  await follow("Wave height");
  await expect(field(page, "Wave height")).toBeFocused();
  await button(page, "Add waveform").click();
  await page.getByRole("button", { name: /^Chirp/ }).click();
  await field(page, "Time × bandwidth").fill("10");
  await page.getByTitle("Edit MSK").click();
  await button(page, "paper").click();
  await page.getByRole("button", { name: /^Overlay / }).click();
  await follow("Chirp");
  await expect(page.getByTitle("Edit Chirp")).toBeFocused();
  await expect(field(page, "Time × bandwidth")).toHaveValue("10");

  await openSection(page, "Link budget");
  await page.getByLabel("Use a link budget").check();
  await page.getByLabel("Kind", { exact: true }).selectOption("rrc");
  await expect(page.getByLabel("Held equal", { exact: true })).toBeHidden();
  await follow("Held equal");
  await expect(page.getByLabel("Held equal", { exact: true })).toBeFocused();
  expect(app.errors).toEqual([]);
});
