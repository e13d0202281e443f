import { join } from "node:path";
import { readFileSync } from "node:fs";
import { expect, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { openView, shown, valueAt } from "./charts.ts";
import { button, field, openSection, paperCopy, referenceRangeCm, saved, settled } from "./workbench.ts";

test("a trade study and an overlay are made, cancelled, undone, saved, reopened and reported", async ({
  launch,
}) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  const view = page.getByRole("tabpanel");
  const box = (group: string, name: string) =>
    view
      .getByRole("group", { name: group, exact: true })
      .getByRole("textbox", { name: new RegExp(`^${name}`) });
  await settled(page);

  await test.step("flying higher costs signal, unless the echo SNR is held", async () => {
    await page.getByRole("tab", { name: "Trade study" }).click();
    await view.getByRole("combobox", { name: "Vary" }).selectOption("altitudeKm");
    await box("Vary", "points").fill("4");
    const lossDb = async () => {
      const level = (await shown(page)).at(2);
      return (
        level?.series[0].points.length === 4 &&
        valueAt(level, "Echo SNR", 1000) - valueAt(level, "Echo SNR", 2000)
      );
    };
    await expect.poll(lossDb, { timeout: 60_000 }).toBeCloseTo(9.03, 2);
    expect(valueAt((await shown(page))[0], "MSK", 1000)).toBeCloseTo(referenceRangeCm("msk", 1, -40), 2);
    await expect(view.locator("figcaption").getByText("q0 follows the altitude by the radar")).toBeVisible();
    await view.getByLabel("Hold").selectOption("echo-snr");
    await expect(view.locator("figcaption").getByText("The echo SNR is held at 21.7 dB")).toBeVisible();
    await app.menu("undo");
    await expect(view.getByLabel("Hold")).toHaveValue("transmitter");
  });

  await test.step("20 × 20 points show their progress and can be cancelled; too many are refused", async () => {
    await button(page, "Second field, for a map").click();
    await box("Vary", "points").fill("20");
    await box("and", "points").fill("20");
    const progress = page.getByRole("progressbar", { name: "Trade study" });
    await expect
      .poll(async () => Number(await progress.getAttribute("value")), { timeout: 60_000 })
      .toBeGreaterThan(0);
    await button(page, "Cancel").click();
    await expect(view.getByRole("alert")).toContainText("cancelled");
    await expect(button(page, "Export every point as CSV")).toBeDisabled();
    await box("and", "points").fill("501");
    await expect(view.getByText("20 × 501 = 10,020 points")).toBeVisible();
  });

  await test.step("a point that is not valid is a gap", async () => {
    await box("and", "points").fill("2");
    await box("Vary", "points").fill("3");
    await box("Vary", "from").fill("0");
    await view.getByRole("button", { name: /warnings? here/ }).click();
    await expect(page.getByRole("dialog")).toContainText("no result at 2 of 6 points", { timeout: 60_000 });
    await page.keyboard.press("Escape");
    await expect.poll(async () => (await shown(page))[0].texts).toContain("Not valid");
    await app.dialogs.answerSave(join(app.folder, "trade.csv"));
    await button(page, "Export every point as CSV").click();
    await expect(page.getByText(/Saved.*trade\.csv/)).toBeVisible();
    expect(readFileSync(join(app.folder, "trade.csv"), "utf8").trim().split("\n")).toHaveLength(
      1 + 2 + 4 * 2,
    );
  });

  await test.step("an overlay gives a verdict across the two, and follows a change of id", async () => {
    await openView(page, "Accuracy");
    await button(page, "Duplicate scenario").click();
    await field(page, "Pulses").fill("400");
    await button(page, "Overlay paper").click();
    const across = page.getByRole("group", { name: "Across the scenarios" });
    await expect(across).toContainText(
      /rate is unknown.*paper copy.* is the best scenario.*differ in pulses/,
    );
    await app.menu("undo");
    await expect(across).toBeHidden();
    await app.menu("redo");
    await button(page, "paper").click();
    await openSection(page, "Notes");
    await field(page, "Scenario id").fill("first");
    await button(page, "Compare").click();
    await expect(page.getByRole("row", { name: "Pulses" })).toContainText(/100\s*400/);
    await expectAccessible(app, "the comparison", "dialog[open]");
    await page.keyboard.press("Escape");
  });

  const { scenarios } = await saved(app, path);
  expect(scenarios[1]).toMatchObject({
    overlays: ["first"],
    tradeStudies: [
      {
        vary: [{ field: "altitudeKm", values: { from: 0, to: 2000, step: 1000 } }, { field: "beamwidthDeg" }],
      },
    ],
  });
  expect(app.errors).toEqual([]);
  await app.close();

  const again = await launch({ args: [path] });
  await expect(button(again.page, "Overlay first")).toHaveAttribute("aria-pressed", "true");
  await openView(again.page, "Trade study");
  await expect(again.page.getByRole("tabpanel")).toContainText("Accuracy against altitude and beamwidth");
  await again.menu("report");
  const report = again.page.getByRole("region", { name: "Preview" });
  await expect(report).toContainText(/Overlaid: first.*Trade study: altitude and beamwidth/s, {
    timeout: 60_000,
  });
  expect(again.errors).toEqual([]);
});
