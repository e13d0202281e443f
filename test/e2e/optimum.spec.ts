import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBestWaveform } from "../../src-core/index.ts";
import { smallScenario } from "../unit/core/analyses/optimise/scenarios.ts";
import { expect, temporaryFolder, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { canvases, openView, shown } from "./charts.ts";
import { button, field, headline, saved, settled } from "./workbench.ts";

test("the best waveform is limited, found, accepted, sent, outdated and cancelled", async ({ launch }) => {
  const path = join(temporaryFolder(), "small.echobound");
  const scenario = smallScenario();
  writeFileSync(
    path,
    JSON.stringify({ format: "echobound-project", version: 1, name: "Small", scenarios: [scenario] }),
  );
  const app = await launch({ args: [path] });
  const { page } = app;
  const view = page.getByRole("tabpanel");
  const dialog = page.getByRole("dialog", { name: "Spectral mask" });
  const points = dialog.getByRole("textbox", { name: "Points" });
  const find = button(page, "Find the best waveform");
  const show = (name: string) => view.getByRole("radio", { name, exact: true }).check();
  const expectState = (state: string) =>
    expect(view.locator("[data-search]")).toHaveAttribute("data-search", state, { timeout: 60_000 });
  await settled(page);
  await openView(page, "Best waveform");

  await button(page, "Add a mask…").click();
  await dialog.locator("canvas[data-drawn-at]").click({ position: { x: 300, y: 200 } });
  await expect(points).toHaveValue(/^\d+\t-\d+(\.5)?$/);
  await expect(dialog.getByText(/No spectrum meets these limits/)).toBeVisible();
  await button(page, "Apply").click();
  await expect(find).toBeDisabled();
  await button(page, "Mask of 1 point…").click();
  await points.fill("160 3\n100 -18");
  await expect(dialog.getByText("Line 2: the offsets must ascend.")).toBeVisible();
  await points.fill("160 3\n176 -18");
  await expectAccessible(app, "mask", "dialog");
  await button(page, "Apply").click();
  await view.getByRole("textbox", { name: /^Outside the band/ }).fill("0.5");

  await find.click();
  await expectState("offered");
  await expect(view.getByText(/The best waveform found gains/)).toBeVisible({ timeout: 60_000 });
  expect((await shown(page))[0].series.map(({ label }) => label)).toEqual([
    "LFM",
    "MSK",
    "Best found",
    "Mask",
  ]);
  await expect(headline(page)).not.toContainText("Best found");
  await button(page, "Accept as a waveform").click();
  await expect(headline(page)).toContainText("Best found wins", { timeout: 60_000 });
  await app.menu("undo");
  await expectState("offered");
  await app.menu("redo");
  await expectState("held");
  const optimise = { outOfBandShare: 0.005, mask: { offsetMHz: [160, 176], levelDb: [3, -18] } };
  const best = await findBestWaveform({ ...scenario, optimise });
  const [own] = (await saved(app, path)).scenarios;
  const power = best.waveform.power.map((value) => expect.closeTo(value, 2));
  expect([own.optimise, own.waveforms[2]]).toEqual([optimise, { ...best.waveform, power }]);

  await show("Verdict");
  await expect(view.getByRole("row", { name: /^Receiver W wide/ })).toBeVisible();
  await expectAccessible(app, "verdict on the best waveform", "[role=tabpanel]");
  await show("Pulse to send");
  await view.getByRole("textbox", { name: /^Pulse length/ }).fill("5");
  await expect(view.getByText(/A constant-envelope chirp of 5.µs.*stays under the mask/)).toBeVisible({
    timeout: 60_000,
  });
  await expect(canvases(page)).toHaveCount(4);
  const csv = join(app.folder, "pulse.csv");
  await app.dialogs.answerSave(csv);
  await button(page, "Save I and Q as CSV").click();
  await expect(page.getByText(`Saved ${csv}`)).toBeVisible();
  expect(readFileSync(csv, "utf8").trim().split("\n")).toHaveLength(1 + 5 * 800);

  await show("Spectrum");
  await field(page, "Altitude").fill("900");
  await expect(view.getByText("Found for other inputs or limits.")).toBeVisible();
  await find.click();
  await view.getByRole("button", { name: "Cancel" }).click();
  await expectState("held");
  expect((await saved(app, path)).scenarios[0].waveforms).toEqual(own.waveforms);
  await find.click();
  await button(page, "Accept in place of the last").click({ timeout: 60_000 });
  await expect(view.getByText("It is among the scenario’s waveforms.")).toBeVisible();
  expect((await saved(app, path)).scenarios[0].waveforms).toHaveLength(3);
  expect(app.errors).toEqual([]);
});
