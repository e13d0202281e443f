import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  asCounts,
  echoText,
  PROJECT,
  SCENARIO,
  speckledEchoes,
} from "../unit/core/analyses/retrack/echoes.ts";
import { expect, temporaryFolder, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { keyFigure } from "./workbench.ts";

function saved(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const scenarioIn = (path) => JSON.parse(readFileSync(path, "utf8")).scenarios[0];
const drawnPoints = (page, figure) =>
  page
    .locator(`[data-figure="${figure}"] canvas`)
    .first()
    .evaluate((canvas) => canvas.shown().series[0].points);
const drawn = async (page, figure) => (await drawnPoints(page, figure)).map(({ y }) => y);

test("real echoes are fitted, browsed, exported and saved with the project", async ({ launch }) => {
  const folder = temporaryFolder();
  const echoes = speckledEchoes(600).map(asCounts);
  const project = saved(folder, "ocean.echobound", JSON.stringify(PROJECT));
  const app = await launch({ args: [project] });
  const { page, dialogs } = app;
  await page.getByRole("tab", { name: "Real echoes" }).click();

  await dialogs.answerOpen(saved(folder, "narrow.txt", echoText(echoes.map((echo) => echo.slice(0, 104)))));
  await page.getByRole("button", { name: "Choose a file of echoes" }).click();
  await expect(page.getByRole("tabpanel")).toContainText(
    "The echoes have 104 gates, but the scenario has 128",
  );

  const pass = saved(folder, "pass.txt", echoText(echoes.with(500, echoes[500].with(50, -9999))));
  await dialogs.answerOpen(pass);
  await page.getByRole("button", { name: "narrow.txt" }).click();
  await expect(keyFigure(page, "Echoes fitted")).toHaveText("599 of 600");
  await page.getByLabel("First gate").fill("10");
  await page.getByRole("radio", { name: "wls3" }).click();
  await expect(keyFigure(page, "SWH scatter, predicted")).toHaveText(/^0\.2\d\d m$/);
  await expect(keyFigure(page, "SWH scatter, measured")).toHaveText(/^0\.2\d\d m$/);
  await expect.poll(() => drawn(page, "real-echo")).toEqual(echoes[0]);

  await page.getByRole("button", { name: "fill: 1" }).click();
  await expect(page.getByLabel("This echo")).toContainText("Line 501: fill");
  await expect.poll(async () => (await drawn(page, "real-echo"))[50]).toBe(-9999);
  await expectAccessible(app, "fitted echoes", "[role=tabpanel]");

  await dialogs.answerSave(join(folder, "fits.csv"));
  await page.getByRole("button", { name: "Export CSV" }).click();
  await expect(page.getByText(/^Saved .*fits\.csv/)).toBeVisible();
  const rows = readFileSync(join(folder, "fits.csv"), "utf8").trim().split("\r\n").slice(1);
  expect(rows[500]).toBe("501,501,fill,,,");
  // A chart thins a track this dense, so each point that it draws is held against its own echo's row.
  const track = await drawnPoints(page, "real-track");
  expect(track.length).toBeGreaterThan(300);
  for (const { x, y } of track) expect(y).toBeCloseTo(Number.parseFloat(rows[x - 1].split(",")[4]), 5);

  await page.getByLabel("Echo", { exact: true }).fill("7");
  const [epochGate, swhM] = rows[6]
    .split(",")
    .slice(3, 5)
    .map((cell) => Number(cell).toFixed(2));
  await expect(page.getByLabel("This echo")).toHaveText(`Line 7: epoch at gate ${epochGate}, SWH ${swhM} m`);

  await app.menu("save");
  await expect
    .poll(() => scenarioIn(project).retracking)
    .toEqual({
      path: pass,
      estimator: "wls3",
      firstGate: 10,
      lastGate: 127,
      result: expect.objectContaining({ fitted: 599 }),
    });
  expect(app.errors).toEqual([]);
});

test("a long fit can be cancelled, and its result outlasts the tab", async ({ launch }) => {
  const folder = temporaryFolder();
  const text = echoText(speckledEchoes(1000).map(asCounts));
  for (let copy = 0; copy < 40; copy++) appendFileSync(join(folder, "long.txt"), text);
  const retracking = { path: "long.txt", estimator: "ls3", firstGate: 10, lastGate: 119 };
  const project = JSON.stringify({ ...PROJECT, scenarios: [{ ...SCENARIO, retracking }] });
  const { page, errors } = await launch({ args: [saved(folder, "ocean.echobound", project)] });

  await page.getByRole("tab", { name: "Real echoes" }).click();
  await page.getByRole("button", { name: "Cancel the fit" }).click();
  await page.getByRole("button", { name: "Fit again" }).click();
  await expect(page.locator("footer")).toContainText("1 result in");
  await expect(keyFigure(page, "Echoes fitted")).toHaveText("40,000 of 40,000");
  await page.getByLabel("Echo", { exact: true }).fill("40000");
  await expect(page.locator('[data-figure="real-echo"]')).toContainText("Echo 40,000");

  writeFileSync(join(folder, "long.txt"), text);
  await page.getByRole("tab", { name: "Signals" }).click();
  await page.getByRole("tab", { name: "Real echoes" }).click();
  await expect(keyFigure(page, "Echoes fitted")).toHaveText("40,000 of 40,000");
  expect(errors).toEqual([]);
});

test("a waveform and measured noise are imported after a preview", async ({ launch }) => {
  const folder = temporaryFolder();
  const project = saved(folder, "ocean.echobound", JSON.stringify(PROJECT));
  const app = await launch({ args: [project] });
  const { page } = app;
  const dialog = page.getByRole("dialog");
  const accept = dialog.getByRole("button", { name: "Add this waveform" });

  await page.getByRole("button", { name: "Import a table" }).click();
  await app.electron.evaluate(({ clipboard }) =>
    clipboard.writeText("f (MHz)\tdB\n-200\t-30\n-100\t-9\n0\t0\n100\t-3\n200\t-30"),
  );
  await page.keyboard.press("ControlOrMeta+V");
  await expect(dialog.getByRole("alert")).toContainText("The spectrum is not even");
  await expect(accept).toBeDisabled();
  await dialog.getByLabel("Symmetrise").check();
  await expect(keyFigure(page, "Occupied bandwidth")).toHaveText("320.0 MHz");

  const samples = Array.from({ length: 101 }, (_, i) =>
    `${100 - i};${Math.sin((Math.PI * i) / 100)}`.replace(".", ","),
  );
  const chip = Buffer.from(["\ufeffПолусинус", "", "Время, нс;U", ...samples].join("\r\n"), "utf16le");
  await dialog.getByLabel("Table file").setInputFiles(saved(folder, "half-sine.csv", chip));
  await expect(keyFigure(page, "Chip length")).toHaveText("7.386 ns");
  await expectAccessible(app, "waveform import", "dialog[open]");
  await accept.click();

  await page.getByRole("heading", { name: "Measured noise" }).click();
  await page.getByRole("button", { name: "Import measured noise" }).click();
  await dialog
    .getByLabel("Table file")
    .setInputFiles(saved(folder, "flight.txt", "7 1.5 20\n8 3 25\n9 -9999 22\n"));
  await dialog.getByLabel("Range noise column").selectOption({ label: "Column 3" });
  await dialog.getByLabel("Wave height column").selectOption({ label: "Column 2" });
  await dialog.getByLabel("Range noise unit").selectOption("mm");
  await expect(dialog).toContainText("1 row with a fill value is left out. Line 3");
  await expect(dialog).toContainText("2 of 3 rows are valid");
  await expectAccessible(app, "noise import", "dialog[open]");
  await dialog.getByRole("button", { name: "Use these records" }).click();
  await expect(page.getByRole("table", { name: "Measured noise by wave height" })).toContainText("2.50");

  await app.menu("save");
  await expect
    .poll(() => scenarioIn(project))
    .toMatchObject({
      waveforms: [{ kind: "lfm" }, { kind: "importedChip", label: "half-sine", scaling: "band" }],
      measuredNoise: { label: "flight", swhM: [1.5, 3], rangeStdCm: [2, 2.5] },
    });
  expect(app.errors).toEqual([]);
});
