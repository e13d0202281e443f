import type { Page } from "@playwright/test";
import { expect, test } from "./app.ts";
import { button, expectResults, field, headline, keyValues, openSection } from "./workbench.ts";
import { paperCopy, referenceRangeCm, saved, settled } from "./workbench.ts";

const LFM_CM = referenceRangeCm("lfm", 1, -40);

/** As the chart has it: on the calmest sea, at the lowest level. */
const firstPointCm = (page: Page, label: string): Promise<number> =>
  page
    .locator("canvas")
    .first()
    .evaluate(
      (canvas, label) => canvas.shown().series.find((series) => series.label === label).points[0].y,
      label,
    );

test("an edit changes the chart, is undone and redone, and is there after quitting", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  const calmCm = referenceRangeCm("msk", 0, -60);
  await expect.poll(() => firstPointCm(page, "MSK")).toBeCloseTo(calmCm, 3);

  // Four times the pulses halve the error.
  await field(page, "Pulses").selectText();
  await page.keyboard.type("400");
  await expect.poll(() => firstPointCm(page, "MSK")).toBeCloseTo(calmCm / 2, 3);
  await app.menu("undo");
  await expect.poll(() => firstPointCm(page, "MSK")).toBeCloseTo(calmCm, 3);
  await expect(field(page, "Pulses")).toHaveValue("100");
  await expect(page.getByText("Unsaved changes")).toBeHidden();
  await app.menu("redo");
  await page.getByRole("textbox", { name: "Project name" }).fill("Высотомер <b>σ₀</b>");
  await page.getByRole("radio", { name: "σz" }).check();
  await expect.poll(app.title).toContain("Высотомер <b>σ₀</b> •");
  await saved(app, path);
  await app.quit();

  const again = await launch({ userData: app.userData });
  await expect.poll(() => firstPointCm(again.page, "MSK")).toBeCloseTo(calmCm / 2, 3);
  await expect(again.page.getByRole("textbox", { name: "Project name" })).toHaveValue("Высотомер <b>σ₀</b>");
  await expect(field(again.page, "Rms elevations")).toHaveValue("0; 0.25; 0.5; 1; 2; 4");
  expect([...app.errors, ...again.errors]).toEqual([]);
});

test("numbers are taken as people type them, and what is unclear gets a message", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  const typed = [
    ["Beamwidth", "1,3°", "1.3"],
    ["Altitude", "1 200", "1200"],
    ["Pulses", "1e3", "1000"],
    ["Bandwidth W", "0.5 GHz", "500"],
    ["Backscatter σ0", "−2,5 dB", "−2.5"],
    ["Wave heights", "0 1,5 400 cm", "0; 1.5; 4"],
  ];
  for (const [label, text, shown] of typed) {
    await field(page, label).fill(text);
    await page.keyboard.press("Enter");
    await expect(field(page, label)).toHaveValue(shown);
  }
  const [{ instrument, sea }] = (await saved(app, path)).scenarios;
  expect(instrument).toEqual({ altitudeKm: 1200, beamwidthDeg: 1.3, bandwidthMHz: 500, pulses: 1000 });
  expect(sea).toEqual({ sigmaZM: [0, 0.375, 1], sigma0Db: -2.5 });
  await expect(field(page, "Bandwidth W")).toHaveAccessibleDescription(/1\/W is 2\.00 ns, or 30\.0 cm/);

  const refused = [
    ["1,000", /two ways: write 1000 or 1\.000/],
    ["50", /from 100 to 40000 km/],
    ["900 MHz", /in km/],
    ["", /Enter a number/],
  ] as const;
  const altitude = field(page, "Altitude");
  for (const [text, message] of refused) {
    await altitude.fill(text);
    await expect(altitude).toHaveAccessibleDescription(message);
  }
  await page.keyboard.press("Escape");
  await expect(altitude).toHaveValue("1200");
  await page.keyboard.press("ArrowUp");
  await expect(altitude).toHaveValue("1300");
  expect(app.errors).toEqual([]);
});

test("an invalid field leaves the last good result, stale, and loses nothing", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  await settled(page);
  const verdict = await headline(page).textContent();

  // The values on the way, 4 and 40, are valid, and must not be what stays.
  await field(page, "Pulses").selectText();
  await page.keyboard.type("40x");
  await openSection(page, "Notes");
  await field(page, "Scenario notes").fill("Worth keeping");
  await expectResults(page, "invalid");
  await expect(page.getByRole("status", { name: "stale" })).toContainText("Pulses: This is a plain number");
  await expect(keyValues(page, 0).first()).toHaveText(LFM_CM.toPrecision(3));
  await expect(headline(page)).toHaveText(verdict);

  await button(page, "Export results").click();
  await expect(field(page, "Pulses")).toBeFocused();
  await expect(field(page, "Pulses")).toHaveValue("40x");
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const [scenario] = (await saved(app, path)).scenarios;
  expect(scenario).toMatchObject({ notes: "Worth keeping", instrument: { pulses: 100 } });
  await expect(page.getByRole("log")).toContainText("Saved, but without a change that is not valid");

  await button(page, "Add scenario").click();
  await expect(page.getByRole("log")).toContainText("Pulses was not set to “40x”");
  await settled(page);
  expect(app.errors).toEqual([]);
});

test("a limit between two fields can be met from either side", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  await openSection(page, "Antenna and receiver");
  await field(page, "Mispointing").fill("1");
  await openSection(page, "Antenna and receiver");
  await field(page, "Beamwidth").fill("0.6");
  await expect(field(page, "Beamwidth")).toHaveAccessibleDescription(
    /Waits for a change in Antenna and receiver/,
  );
  await button(page, "Go to the field").click();
  await expect(field(page, "Mispointing")).toBeFocused();
  await expect(field(page, "Mispointing")).toHaveAccessibleDescription(/at most one beamwidth, 0\.6°/);
  await field(page, "Mispointing").fill("0.1");
  await settled(page);

  await field(page, "Mispointing").fill("2");
  await field(page, "Altitude").fill("900");
  await button(page, "Restore its value").click();
  await settled(page);

  const [{ instrument }] = (await saved(app, path)).scenarios;
  expect(instrument).toMatchObject({ altitudeKm: 900, beamwidthDeg: 0.6, mispointingDeg: 0.1 });
});

test("a drag is one step to undo, and the sliders lead to the reference values", async ({ launch }) => {
  const { page } = await launch({ args: [paperCopy()], size: { width: 1280, height: 720 } });
  const sea = await page.getByRole("slider", { name: "Wave height" }).boundingBox();
  await page.mouse.move(sea.x + sea.width / 2, sea.y + sea.height / 2);
  await page.mouse.down();
  await page.mouse.move(sea.x - 5, sea.y + sea.height / 2, { steps: 8 });
  await page.mouse.up();
  await expect(field(page, "Wave height")).toHaveValue("0");
  await expect(keyValues(page, 1).first()).toHaveText(referenceRangeCm("msk", 0, -40).toPrecision(3));

  await page.getByRole("radio", { name: "q0", exact: true }).first().check();
  await page.getByRole("slider", { name: "Signal level q0" }).fill("-30");
  await expect(keyValues(page, 1).first()).toHaveText(referenceRangeCm("msk", 0, -30).toPrecision(3));
  await expect(headline(page)).toContainText("MSK wins");

  await page.getByRole("tab", { name: "Requirement" }).click();
  await field(page, "Required accuracy").fill(String(referenceRangeCm("lfm", 0, -50)));
  await expect(keyValues(page, 0).last()).toHaveText("−50.0");

  for (let step = 0; step < 3; step++) await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();
  await expect(keyValues(page, 0).first()).toHaveText(LFM_CM.toPrecision(3));
  await expect(page.getByText("Unsaved changes")).toBeHidden();
});

test("a sea and a level are each told in their other measure too", async ({ launch }) => {
  const { page } = await launch({ args: [paperCopy()] });
  const point = page.getByRole("region", { name: "Operating point" });
  const sea = page.getByRole("group", { name: "Sea", exact: true });
  await expect(point).toContainText(/q0 −40\.0 dB.*σz 1 m/s);

  await sea.getByRole("radio", { name: "σz" }).check();
  await page.getByRole("radio", { name: "q0", exact: true }).first().check();
  await expect(point).toContainText(/SNR 21\.7 dB.*SWH 4 m/s);

  // Six wave heights from 0 to 16 m.
  await sea.getByRole("radio", { name: "SWH" }).check();
  await sea.getByRole("radio", { name: "Range" }).check();
  await expect(sea.getByRole("textbox", { name: "Step" })).toHaveValue("3.2");
});

test("a long study can be cancelled and resumed", async ({ launch }) => {
  const { page } = await launch({ args: [paperCopy()] });
  await settled(page);
  await openSection(page, "Sampling");
  await field(page, "Samples").fill("2048");
  await page.getByRole("contentinfo").getByRole("button", { name: "Cancel" }).click();
  await expectResults(page, "cancelled");
  await expect(keyValues(page, 0).first()).toHaveText(LFM_CM.toPrecision(3));
  await button(page, "Resume").click();
  await expect(page.getByRole("progressbar", { name: "Computing" })).toBeVisible();
  await button(page, "Undo").click();
  await settled(page);
});
