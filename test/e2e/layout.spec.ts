/** Every view on every screen. With ECHOBOUND_PICTURES set to a folder, each is also saved there to look at. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT, asCounts, echoText, speckledEchoes } from "../unit/core/analyses/retrack/echoes.ts";
import { expect, temporaryFolder, test, type App } from "./app.ts";
import { expectAccessible } from "./axe.ts";
import { textFaults, watchCanvases } from "./text-faults.ts";
import { button, field, openExample, settled, showView } from "./workbench.ts";

const SCREENS = [
  { width: 3840, height: 2160, zoom: 1 },
  { width: 1920, height: 1080, zoom: 1 },
  { width: 1280, height: 720, zoom: 1.5 },
  { width: 1280, height: 720, zoom: 1 },
];

const areaOf = (page, selector: string): Promise<number> =>
  page
    .locator(selector)
    .evaluateAll((all) => all.reduce((area, one) => area + one.offsetWidth * one.offsetHeight, 0));

/** Charts follow a new size a frame or two later. */
const drawn = (page) =>
  page.waitForFunction(() =>
    [...document.querySelectorAll("canvas[data-drawn-at]")].every(
      (canvas) =>
        Math.abs(canvas.clientWidth - canvas.parentElement.clientWidth) <= 1 &&
        Math.abs(canvas.clientHeight - canvas.parentElement.clientHeight) <= 1 &&
        performance.now() - canvas.dataset.drawnAt > 60,
    ),
  );

async function keepPicture(app: App, name: string): Promise<void> {
  const folder = process.env.ECHOBOUND_PICTURES;
  if (!folder) return;
  for (const theme of ["dark", "light"] as const) {
    await app.setTheme(theme);
    await app.page.waitForTimeout(200);
    await app.screenshot(join(folder, `${name} ${theme}.png`));
  }
}

async function inspect(app: App, name: string): Promise<void> {
  const { page } = app;
  await page.mouse.move(0, 0);
  for (const { width, height, zoom } of SCREENS) {
    const where = `${name}, ${width} × ${height} at ${100 * zoom}%`;
    await app.resize(width, height, zoom);
    await settled(page);
    await drawn(page);
    expect.soft(await textFaults(page), where).toEqual([]);
    const scrolls = (selector) =>
      page.locator(selector).evaluate((box) => box.scrollHeight > box.clientHeight + 1);
    expect.soft(await scrolls("main"), `${where}: the results scroll`).toBe(false);
    if (height / zoom >= 720)
      expect.soft(await scrolls("[aria-label='Key values']"), `${where}: the key values scroll`).toBe(false);
    const chart = await areaOf(page, "main figure");
    for (const other of chart > 0 ? ["aside", "[aria-label=Verdict]", "[aria-label='Operating point']"] : [])
      expect.soft(chart, `${where}: the chart against ${other}`).toBeGreaterThan(await areaOf(page, other));
    await keepPicture(app, `${name} ${(width / zoom) | 0}`);
    await expectAccessible(app, where, "html");
  }
}

async function tour(app: App, example: string, views: string[]): Promise<void> {
  for (const view of views) {
    await showView(app.page, view);
    await inspect(app, `${example} ${view}`);
  }
}

async function started(launch, args = []): Promise<App> {
  test.setTimeout(600_000);
  const app = await launch({ args });
  await watchCanvases(app.page);
  await settled(app.page);
  return app;
}

test("the search for faults finds each kind", async ({ app: { page } }) => {
  await watchCanvases(page);
  await page.evaluate(() => {
    const box = document.body.appendChild(document.createElement("div"));
    const add = (tag, text, css, parent = box) => {
      const element = parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
      element.style.cssText = `position: absolute; ${css}`;
      return element;
    };
    box.id = "faulty";
    box.style.cssText = "position: fixed; inset: 0; z-index: 99; background: white";
    add("p", "Autocorrelation", "width: 40px; overflow: hidden; white-space: nowrap");
    add("p", "Hidden", "top: 30px");
    add("div", "", "top: 25px; width: 99px; height: 30px; background: red");
    const context = add("canvas", "", "top: 80px").getContext("2d");
    context.fillText("One", 20, 20);
    context.fillText("Two", 24, 22);
  });
  expect(await textFaults(page, "#faulty")).toEqual([
    "cut at the side: Autocorrelation",
    "covered: Hidden",
    "overlap: Two | One",
  ]);
});

test("every view of the paper's study fits", async ({ launch }) => {
  const app = await started(launch);
  await tour(
    app,
    "paper",
    await app.page
      .locator("[role=tab]")
      .allTextContents()
      .then((all) => all.map((name) => name.trim())),
  );
  await showView(app.page, "Accuracy");
  await button(app.page, "Findings").click();
  await drawn(app.page);
  expect(await textFaults(app.page)).toEqual([]);
  await expectAccessible(app, "findings", "html");
  expect(app.errors).toEqual([]);
});

test("a design fits, with its requirement, an overlay and a notice", async ({ launch }) => {
  const app = await started(launch);
  const { page } = app;
  await openExample(app, "link-budget");
  await tour(app, "link budget", ["Requirement", "Trade study"]);
  await button(page, "Overlay 70 W transmitter").click();
  await tour(app, "overlay", ["Accuracy"]);
  await button(page, "Delete scenario").click();
  await field(page, "Altitude").fill("5");
  await expect(button(page, "Go to the field")).toBeVisible();
  expect(await textFaults(page)).toEqual([]);
  expect(app.errors).toEqual([]);
});

test("the dialogs for a report, an export and a comparison fit a laptop at 150%", async ({ launch }) => {
  const app = await started(launch);
  const { page } = app;
  await openExample(app, "link-budget");
  await app.resize(1280, 720, 1.5);
  for (const name of ["Report", "Export results", "Compare"]) {
    await button(page, name).click();
    const dialog = page.getByRole("dialog");
    await expect(
      dialog.getByText({ Report: /\d+ pages/, Compare: /best scenario/ }[name] ?? "CSV").first(),
    ).toBeVisible();
    await expect(dialog).toBeInViewport({ ratio: 0.99 });
    expect.soft(await textFaults(page, "dialog[open]"), name).toEqual([]);
    await expectAccessible(app, name, "dialog[open]");
    await keepPicture(app, `dialog ${name}`);
    await page.keyboard.press("Escape");
  }
});

test("flight data, many waveforms and a best waveform fit", async ({ launch }) => {
  const app = await started(launch);
  await openExample(app, "jason");
  await showView(app.page, "Requirement");
  await field(app.page, "Required accuracy").fill("6");
  await tour(app, "jason", ["Requirement", "Accuracy"]);
  await openExample(app, "gallery");
  await tour(app, "gallery", ["Accuracy", "Signals"]);
  await openExample(app, "optimum");
  await tour(app, "optimum", ["Best waveform"]);
  expect(app.errors).toEqual([]);
});

test("a pulse train fits", async ({ launch }) => {
  const app = await started(launch);
  await openExample(app, "delay-doppler");
  await tour(app, "train", ["Pulse train"]);
  await app.page.getByRole("radio", { name: "Delay-Doppler" }).check();
  await inspect(app, "train Delay-Doppler");
  expect(app.errors).toEqual([]);
});

test("fitted echoes and a simulation fit", async ({ launch }) => {
  const [project, echoes] = ["ocean.echobound", "pass.txt"].map((name) => join(temporaryFolder(), name));
  writeFileSync(project, JSON.stringify(PROJECT));
  writeFileSync(echoes, echoText(speckledEchoes(200).map(asCounts)));
  const app = await started(launch, [project]);
  const { page } = app;
  await showView(page, "Real echoes");
  await app.dialogs.answerOpen(echoes);
  await page.getByRole("button", { name: "Choose a file of echoes" }).click();
  await expect(page.locator("canvas[data-drawn-at]").first()).toBeVisible();
  await inspect(app, "ocean Real echoes");

  await showView(page, "Simulation");
  await field(page, "Trials").fill("20");
  await page.getByRole("button", { name: /Check the operating point/ }).click();
  await expect(page.locator("[data-simulation]")).toHaveAttribute("data-simulation", "done", {
    timeout: 90_000,
  });
  await inspect(app, "ocean Simulation");
  await page.getByRole("radio", { name: "Histogram" }).check();
  await inspect(app, "ocean Histogram");
  expect(app.errors).toEqual([]);
});
