import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asCounts, PROJECT, speckledEchoes } from "../unit/core/analyses/retrack/echoes.ts";
import {
  FLAT_PASS,
  GROUPED_PASS,
  levelOneB,
  measured,
  NO_MEASURED,
  PASS,
} from "../unit/main/files/products.ts";
import { hdf5, netcdf3, xlsx } from "../unit/main/files/writers.ts";
import { expect, temporaryFolder, test } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { button, drop, openSection, saved, settled, keyFigure } from "./workbench.ts";

function file(name, content) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

const notices = (page) => page.getByRole("log", { name: "Notices" });

test("dropped passes are charted, and their other processings are offered", async ({ launch }) => {
  const project = file("ocean.echobound", JSON.stringify(PROJECT));
  const app = await launch({ args: [project] });
  const { page } = app;
  const dialog = page.getByRole("dialog");
  await page.getByRole("tab", { name: "Signals" }).click();

  const grouped = await hdf5(GROUPED_PASS, { mission_name: "Jason-3" });
  await drop(page, file("cut.nc", grouped.subarray(0, 900)));
  await expect(notices(page)).toContainText("cut.nc: This NetCDF file is cut off");
  await expect(page.getByText("Unsaved changes")).toBeHidden();

  await drop(page, file("grouped.nc", grouped));
  await expect(notices(page)).toContainText("1 with possible rain");
  await expect(page.getByRole("tabpanel", { name: "Accuracy" })).toContainText(
    /measured noise \(Jason-3.* times the bound/,
  );

  const later = { ...FLAT_PASS, time: { values: PASS.time.values.map((time) => time + 3600) } };
  await drop(
    page,
    ...[FLAT_PASS, later].map((pass) => file("pass.nc", netcdf3(pass, { mission_name: "Jason-2" }))),
  );
  await expect(notices(page)).toContainText("Read 6 of 18 records in 2 passes of Jason-2");
  await button(page, "Choose another processing…").click();
  await dialog.getByLabel("Processing").selectOption("MLE3");
  await expect(dialog).toContainText("to be set against ls3");
  await expectAccessible(app, "import of passes", "dialog[open]");
  await button(page, "Use these records").click();
  expect((await saved(app, project)).scenarios[0]).toMatchObject({
    measuredNoise: { label: "Jason-2 MLE3", retracker: "ls3", rangeStdCm: [5, 5, 5, 5, 5, 5] },
    moreMeasuredNoise: [{ label: "Jason-2", retracker: "ls4", rangeStdCm: [6, 7, 8, 6, 7, 8] }],
  });

  await openSection(page, "Measured noise");
  await button(page, "Replace…").click();
  const workbook = xlsx({
    Calm: [
      ["swh (m)", "noise (cm)"],
      [1, 5],
      [2, 6],
      [3, 7],
    ],
    Rough: [
      ["swh (m)", "noise (cm)"],
      [7, 12],
    ],
  });
  await dialog.getByLabel("Table file").setInputFiles(file("flight.xlsx", workbook));
  await expect(dialog).toContainText("3 of 3 rows are valid");
  await dialog.getByLabel("Sheet").selectOption("Rough");
  await expect(dialog).toContainText("1 of 1 rows are valid");

  await dialog
    .getByLabel("Table file")
    .setInputFiles(file("own.nc", netcdf3({ hs: PASS.swh, sd: PASS.noise })));
  await expect(dialog.getByRole("alert")).toContainText("The candidates are");
  await dialog.getByLabel("Wave height variable").selectOption("hs");
  await dialog.getByLabel("Range noise variable").selectOption("sd");
  await expect(dialog).toContainText("Read 8 of 9 records");
  expect(app.errors).toEqual([]);
});

test("dropped echoes are fitted, doubted where they should be, and kept for the report", async ({
  launch,
}) => {
  const project = file("ocean.echobound", JSON.stringify(PROJECT));
  const app = await launch({ args: [project] });
  const { page } = app;
  await settled(page);

  await drop(page, file("levels.csv", readFileSync("test/fixtures/echoes/decibels.csv")));
  await expect(page.getByRole("alert")).toContainText("not-linear-power");
  await button(page, "Read as…").click();
  await page.getByRole("combobox", { name: "Values" }).selectOption("dB");
  await page.keyboard.press("Escape");
  await expect(keyFigure(page, "Median SWH")).toHaveText("2.35 m");
  await expect(page.getByRole("alert")).toBeHidden();
  // Keeping a result is no step of its own.
  await app.menu("undo");
  await expect(page.getByRole("alert")).toContainText("not-linear-power");
  await app.menu("redo");
  await expect(keyFigure(page, "Median SWH")).toHaveText("2.35 m");

  await drop(page, file("l1b.nc", await hdf5(levelOneB(speckledEchoes(80).map(asCounts), [0, 0, 3, 0]))));
  await expect(keyFigure(page, "Echoes fitted")).toHaveText("60 of 80");
  await button(page, "not-ocean: 20").click();
  await expect(page.getByLabel("This echo")).toContainText("Latitude 41.120°");
  expect((await saved(app, project)).scenarios[0].retracking.result).toMatchObject({
    echoes: 80,
    fitted: 60,
    values: "linear",
  });
  expect(app.errors).toEqual([]);
});

test("the agencies' files give their figures when they are dropped", async ({ launch }) => {
  test.skip(...NO_MEASURED);
  const project = file("ocean.echobound", JSON.stringify(PROJECT));
  const { page, errors } = await launch({ args: [project] });
  await openSection(page, "Measured noise");
  for (const [name, medianCm] of [
    ["jason-1", "7.04"],
    ["sentinel-3", "4.98"],
    ["sentinel-6", "6.33"],
  ]) {
    await drop(page, measured(`netcdf/${name}.nc`));
    await expect(page.getByRole("table", { name: "Measured noise by wave height" })).toContainText(medianCm);
  }
  await drop(page, measured("netcdf/cryosat-greenland-echoes.nc"));
  await expect(page.getByRole("alert")).toContainText("2,315 of 2,315 as ice");

  const [scenario] = JSON.parse(
    readFileSync(measured("netcdf/sentinel-6-echoes.echobound"), "utf8"),
  ).scenarios;
  const second = await launch({
    args: [file("sentinel-6.echobound", JSON.stringify({ ...PROJECT, scenarios: [scenario] }))],
  });
  await settled(second.page);
  await drop(second.page, measured("netcdf/sentinel-6-echoes.nc"));
  await second.page.getByLabel("First gate").fill("4");
  await second.page.getByLabel("Last gate").fill("249");
  await expect(keyFigure(second.page, "Echoes fitted")).toHaveText("1,500 of 1,500");
  await expect(keyFigure(second.page, "Median SWH")).toHaveText(/^1\.(8\d|9[0-4]) m$/);
  expect([...errors, ...second.errors]).toEqual([]);
});
