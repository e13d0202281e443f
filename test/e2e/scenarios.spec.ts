import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./app.ts";
import { button, field, headline, keyValues, openSection } from "./workbench.ts";
import { paperCopy, referenceRangeCm, saved, settled } from "./workbench.ts";

const MARKUP = "<img src=x onerror=alert(1)> Высотомер σ₀";

test("scenarios are duplicated, renamed, overlaid, exported and deleted", async ({ launch }) => {
  const app = await launch({ args: [paperCopy()] });
  const { page } = app;
  await button(page, "Duplicate scenario").click();
  await page.keyboard.press("F2");
  await page.keyboard.type(MARKUP);
  await page.keyboard.press("Enter");
  await field(page, "Pulses").fill("400");
  const lfmCm = referenceRangeCm("lfm", 1, -40);
  await expect(keyValues(page, 0).first()).toHaveText((lfmCm / 2).toPrecision(3));

  await button(page, "paper").click();
  await expect(keyValues(page, 0).first()).toHaveText(lfmCm.toPrecision(3));
  await button(page, `Overlay ${MARKUP}`).click();
  await expect(page.getByRole("tabpanel")).toContainText(MARKUP);
  await expect(keyValues(page, 3).first()).toHaveText((lfmCm / 2).toPrecision(3));
  await expect(page.locator("img")).toHaveCount(0);

  async function exported(name: string, choose: () => Promise<void>): Promise<string> {
    await app.dialogs.answerSave(join(app.folder, name));
    await app.menu("exportResults");
    await choose();
    await button(page, "Export…").click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    return readFileSync(join(app.folder, name), "utf8");
  }
  const json = JSON.parse(await exported("r.json", () => page.getByRole("radio", { name: "JSON" }).check()));
  expect(json.scenarios.map(({ id }) => id)).toEqual(["paper", "paper-copy"]);
  expect(json.scenarios[1].rows[0].rangeStdCm).toBeCloseTo(referenceRangeCm("lfm", 0, -60) / 2, 3);
  const csv = await exported("r.csv", () => page.getByLabel("Semicolons and decimal commas").check());
  expect(csv.split("\r\n")[1]).toMatch(/^paper;lfm;0;0;-60;1,67\d+;0,345\d+;5,18\d+;0$/);

  await button(page, MARKUP).click();
  await button(page, "Delete scenario").click();
  await expect(page.getByRole("tabpanel")).not.toContainText(MARKUP);
  await expect(button(page, "Delete scenario")).toBeDisabled();
  await app.menu("undo");
  await expect(button(page, MARKUP)).toHaveAttribute("aria-current", "true");
  await expect(field(page, "Pulses")).toHaveValue("400");
  expect(app.errors).toEqual([]);
});

test("a preset shows its source, and its link budget sets the operating point", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  await page.getByLabel("Preset").selectOption("jason");
  await expect(field(page, "Altitude")).toHaveValue("1336");
  await page.getByText("Source and assumptions").click();
  await expect(page.getByText("A noise temperature of 600 K is assumed")).toBeVisible();

  // 7 W, 105 µs, 42 dB, 13.575 GHz, 1336 km, a loss factor of 2 and 600 K, worked out apart from the app.
  await openSection(page, "Link budget");
  await field(page, "Losses").fill("3.0103");
  const lines = page.getByRole("table", { name: "Link budget" });
  await expect(lines.getByRole("row", { name: "Signal level" })).toContainText("−57.65");
  await expect(lines.getByRole("row", { name: "Echo SNR" })).toContainText("15.46");
  await expect(headline(page)).toContainText("echo SNR 15.5 dB");
  await expect(page.getByRole("slider", { name: "Echo SNR" })).toBeDisabled();
  await expect(button(page, "Restore the preset")).toBeVisible();

  await openSection(page, "Carrier and pulse train");
  await page.getByLabel("Correlated pulses").uncheck();
  await field(page, "Pulse rate").fill("9 kHz");
  await page.getByRole("button", { name: /\d warning/ }).click();
  await expect(page.getByRole("dialog", { name: "Warnings" })).toContainText("independent");
  await page.keyboard.press("Escape");

  await page.getByLabel("Use a link budget").uncheck();
  const [scenario] = (await saved(app, path)).scenarios;
  expect(scenario.linkBudget).toBeUndefined();
  expect(scenario.operatingPoint.q0Db).toBeCloseTo(-57.65, 2);
  expect(app.errors).toEqual([]);
});

test("waveforms, unknowns, retrackers and axes are edited into the file", async ({ launch }) => {
  const path = paperCopy();
  const app = await launch({ args: [path] });
  const { page } = app;
  await page.getByTitle("Edit MSK").click();
  await expect(page.getByRole("listitem", { name: "MSK" })).toContainText("Chip 7.39 ns");
  await button(page, "Move MSK up").click();
  await settled(page);
  await expect(keyValues(page, 0).first()).toHaveText(referenceRangeCm("msk", 1, -40).toPrecision(3));
  await expect(keyValues(page, 0).last()).toHaveText("0.00");

  await button(page, "Add waveform").click();
  await page.getByRole("button", { name: /^GMSK/ }).click();
  await page.getByLabel("Kind", { exact: true }).selectOption("rrc");
  await field(page, "Roll-off").fill("0,5");
  await field(page, "Label").fill("=1+1");
  await button(page, "Remove LFM").click();
  await button(page, "More: held equal").click();
  await page.getByLabel("Held equal").selectOption("peakPower");

  const level = page.getByRole("group", { name: "Signal level" });
  await level.getByRole("radio", { name: "q0" }).check();
  await field(page, "Step").fill("20");
  await level.getByRole("radio", { name: "List" }).check();
  await openSection(page, "Estimation");
  await page.getByRole("checkbox", { name: "Wave height" }).check();
  await page.getByRole("checkbox", { name: "ls4" }).check();
  await settled(page);
  await expect(page.getByRole("group", { name: "Key values" })).toContainText(/SWH.*ls4.*=1\+1/s);

  expect((await saved(app, path)).scenarios[0]).toMatchObject({
    waveforms: [
      { id: "msk", kind: "msk" },
      { id: "rrc", kind: "rrc", rollOff: 0.5, label: "=1+1" },
    ],
    heldEqual: "peakPower",
    q0Db: [-60, -40, -20],
    unknowns: ["delay", "swh"],
    retrackers: ["ls4"],
  });
  expect(app.errors).toEqual([]);
});

test("a dropped file is opened", async ({ app }) => {
  const { page } = app;
  await settled(page);
  const session = await page.context().newCDPSession(page);
  const drag = { x: 600, y: 60, data: { items: [], files: [paperCopy()], dragOperationsMask: 1 } };
  await session.send("Input.dispatchDragEvent", { type: "dragEnter", ...drag });
  await session.send("Input.dispatchDragEvent", { type: "dragOver", ...drag });
  await expect(page.getByText("Drop to open the project")).toBeVisible();
  await session.send("Input.dispatchDragEvent", { type: "drop", ...drag });
  await expect(page.getByRole("banner")).toContainText("paper.echobound");
  await expect(page.getByText("Drop to open the project")).toBeHidden();
});
