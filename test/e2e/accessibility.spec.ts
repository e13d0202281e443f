import type { Locator, Page } from "@playwright/test";
import { expect, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { button, field, keyValues, openExample, paperCopy, referenceRangeCm, settled } from "./workbench.ts";

test("axe-core finds no fault in any section or dialog", async ({ launch }) => {
  const app = await launch({ size: { width: 1280, height: 720 } });
  const { page } = app;
  await openExample(app, "jason");
  const dialogs = {
    export: () => app.menu("exportResults"),
    report: () => app.menu("report"),
    import: () => button(page, "Import a table…").first().click(),
    kinds: () => button(page, "Add waveform").click(),
  };
  for (const [name, open] of Object.entries(dialogs)) {
    await open();
    await expect(page.getByRole("dialog")).toBeVisible();
    await settled(page);
    await expectAccessible(app, name, "dialog[open], :popover-open");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toHaveCount(0);
  }

  await button(page, "Duplicate scenario").click();
  await page
    .getByTitle(/^Edit /)
    .first()
    .click();
  await page.locator("aside details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await field(page, "Altitude").fill("5");
  await button(page, "Report").click();
  await expect(button(page, "Go to the field")).toBeVisible();
  await expectAccessible(app, "the whole window", "html");
  expect(app.errors).toEqual([]);
});

async function tabTo(page: Page, target: Locator, key = "Tab"): Promise<void> {
  const element = await target.elementHandle();
  for (let press = 0; press < 100; press++) {
    await page.keyboard.press(key);
    if (await element.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`The keyboard does not reach ${target}.`);
}

test("the keyboard alone edits, undoes, switches views and works a dialog", async ({ launch }) => {
  const { page } = await launch({ args: [paperCopy()] });
  const { keyboard } = page;
  await settled(page);
  await tabTo(page, field(page, "Pulses"));
  await keyboard.type("400");
  const lfmCm = referenceRangeCm("lfm", 1, -40);
  await expect(keyValues(page, 0).first()).toHaveText((lfmCm / 2).toPrecision(3));
  await keyboard.press("Control+z");
  await expect(field(page, "Pulses")).toHaveValue("100");
  await keyboard.press("Control+Shift+z");
  await expect(field(page, "Pulses")).toHaveValue("400");

  await tabTo(page, button(page, "Add waveform"));
  await keyboard.press("Enter");
  await tabTo(page, page.getByRole("button", { name: /^Gaussian/ }));
  await keyboard.press("Enter");
  await expect(page.getByTitle("Edit Gaussian")).toBeFocused();
  await expect(page.getByRole("listitem", { name: "Gaussian" })).toBeInViewport({ ratio: 0.99 });
  await tabTo(page, button(page, "Remove Gaussian"));
  await keyboard.press("Enter");
  await expect(page.getByTitle("Edit MSK")).toBeFocused();

  await tabTo(page, page.getByRole("tab", { name: "Accuracy" }));
  await keyboard.press("ArrowRight");
  await expect(page.getByRole("tabpanel", { name: "Gain" })).toBeVisible();
  await tabTo(page, page.getByRole("slider", { name: "Wave height" }));
  await keyboard.press("Home");
  await expect(keyValues(page, 0).first()).toHaveText((referenceRangeCm("lfm", 0, -40) / 2).toPrecision(3));

  await tabTo(page, button(page, "Export results"), "Shift+Tab");
  await keyboard.press("Enter");
  await tabTo(page, page.getByLabel("Semicolons and decimal commas"));
  await keyboard.press("Escape");
  await expect(button(page, "Export results")).toBeFocused();
});
