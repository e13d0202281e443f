import { expect, test } from "./app.ts";
import { canvases, openView, placeIn, shown, valueAt, withOptions } from "./charts.ts";
import { button, field, keyValues, openExample, paperCopy, referenceRangeCm, settled } from "./workbench.ts";

const SIZE = { width: 1280, height: 720 };

/** Wide enough for the autocorrelations to show unasked. */
const WIDE = { width: 1600, height: 900 };

const expectNear = (value: number, truth: number): void =>
  expect(Math.abs(value / truth - 1)).toBeLessThan(1e-3);

test("every view of the paper's study shows the right values", async ({ launch }) => {
  const { page, errors } = await launch({ args: [paperCopy()], size: WIDE });
  const view = page.getByRole("tabpanel");
  const titles = async () => (await shown(page)).map(({ title }) => title);
  const [lfmCm, mskCm] = ["lfm", "msk"].map((waveform) => referenceRangeCm(waveform, 1, -40));

  await test.step("accuracy on calm and rough seas, and the autocorrelations, with nothing pressed", async () => {
    await expect.poll(titles).toHaveLength(4);
    expect(valueAt((await shown(page))[3], "LFM", 3.125)).toBeCloseTo(0, 6);
    await withOptions(page, () => view.getByRole("checkbox", { name: "Autocorrelation" }).uncheck());
    await expect.poll(titles).toEqual(["Calm sea", "Wave height 4 m", "Wave height 16 m"]);
    await withOptions(page, () => view.getByRole("radio", { name: "q0" }).check());
    const [, strip] = await shown(page, "strips");
    expect(valueAt(strip, "MSK", -40)).toBeCloseTo(100 * (mskCm / lfmCm - 1), 1);
    const [calm, , roughest] = await shown(page);
    expectNear(valueAt(calm, "MSK", -30), referenceRangeCm("msk", 0, -30));
    expectNear(valueAt(roughest, "LFM", -55), referenceRangeCm("lfm", 4, -55));
    await page.mouse.move(...(await placeIn(page, 1, 0.5, 0.5)));
    await expect(page.getByRole("tooltip")).toContainText(
      new RegExp(`−40.*LFM\\s*${lfmCm.toPrecision(3)}.*MSK\\s*${mskCm.toPrecision(3)}`, "s"),
    );
  });

  await test.step("seas and units are chosen, and remembered", async () => {
    await withOptions(page, () => view.getByLabel("Error in").selectOption("delay"));
    await button(page, "Seas: 3 of 6").click();
    await view.getByLabel("Wave height 1 m", { exact: true }).check();
    await page.keyboard.press("Escape");
    await openView(page, "Gain");
    expect(valueAt((await shown(page))[0], "MSK", -30)).toBeCloseTo(7.5, 1);
    await openView(page, "Accuracy");
    expect(await titles()).toHaveLength(4);
    expectNear(valueAt((await shown(page))[2], "LFM", -40), lfmCm / 14.9896);
    await withOptions(page, () => view.getByLabel("Error in").selectOption("range"));
    await button(page, "Seas: 4 of 6").click();
    await button(page, "Typical").click();
    await page.keyboard.press("Escape");
  });

  await test.step("against wave height", async () => {
    await view.getByRole("radio", { name: "Against wave height" }).check();
    await expect.poll(titles).toHaveLength(1);
    expectNear(valueAt((await shown(page))[0], "MSK", 8), referenceRangeCm("msk", 2, -40));
    await view.getByRole("radio", { name: "Against signal level" }).check();
  });

  await test.step("signals and echo", async () => {
    await openView(page, "Signals");
    expect(valueAt((await shown(page))[0], "LFM", 1.5625)).toBeCloseTo(20 * Math.log10(2 / Math.PI), 6);
    await expect(view.getByRole("row", { name: "Peak sidelobe" })).toContainText(/−13\.3\s*none/);
    await view.getByRole("radio", { name: "Autocorrelation" }).check();
    const [pulses, spectra] = await shown(page);
    expect(valueAt(pulses, "LFM", 3.125)).toBeCloseTo(0, 6);
    expect(spectra.texts).toContain("Band edge");
    await expect(view.getByRole("row", { name: "Power outside the band" })).toContainText(/0\.00%\s*1\.00%/);
    await view.getByLabel("Show LFM").uncheck();
    expect((await shown(page)).map(({ series }) => series.map(({ label }) => label))).toEqual([
      ["MSK"],
      ["MSK"],
    ]);

    await openView(page, "Echo");
    await view.getByLabel("Show LFM").check();
    const charts = await shown(page);
    expect(charts[0].series.find(({ label }) => label === "MSK, samples").points).toHaveLength(128);
    expect(valueAt(charts.at(-1), "LFM", 0)).toBeCloseTo(1, 6);
  });

  await test.step("a click on the map moves the operating point, whose sea then gets a panel", async () => {
    await openView(page, "Where it wins");
    expect((await shown(page))[0].texts).toEqual(expect.arrayContaining(["LFM wins", "MSK wins"]));
    // The axis of wave height is a root: three quarters of the way up to 16 m is 9 m.
    await page.mouse.click(...(await placeIn(page, 0, 0.75, 0.75)));
    await expect(field(page, "Wave height").last()).toHaveValue(/^(8\.9|9|9\.1)$/);
    await openView(page, "Accuracy");
    await expect.poll(async () => (await titles())[1]).toMatch(/^Wave height (8\.9|9|9\.1) m$/);
    await expect(keyValues(page, 1).first()).toHaveText(
      valueAt((await shown(page))[1], "MSK", -30).toPrecision(3),
    );
  });

  await test.step("an edit redraws the chart", async () => {
    await field(page, "Pulses").fill("400");
    await settled(page);
    await expect
      .poll(async () => valueAt((await shown(page))[0], "MSK", -30) / referenceRangeCm("msk", 0, -30))
      .toBeCloseTo(0.5, 3);
  });
  expect(errors).toEqual([]);
});

test("measured noise, retrackers, requirements and overlays are drawn", async ({ launch }) => {
  const app = await launch({ size: SIZE });
  const { page } = app;
  const labels = async (index = 0) => (await shown(page))[index]?.series.map(({ label }) => label);

  await openExample(app, "jason");
  await expect.poll(labels).toEqual(["LFM", "LFM, ls3", "LFM, ls4", "LFM, wls3", "Measured: Jason-1, 20 Hz"]);
  expect(valueAt((await shown(page))[0], "Measured: Jason-1, 20 Hz", 1.97)).toBeCloseTo(7.04, 6);
  await page.getByRole("tab", { name: "Gain" }).click();
  await expect(page.getByRole("tabpanel")).toContainText("this scenario has one");
  await openView(page, "Where it wins");
  expect((await shown(page))[0].texts).toContain("Range error, rms (cm)");

  await openExample(app, "link-budget");
  await openView(page, "Accuracy");
  await button(page, "Overlay 70 W transmitter").click();
  await field(page, "Wave height").last().fill("3");
  await settled(page);
  await expect.poll(async () => (await shown(page))[1].title).toBe("Wave height 3 m");
  // The overlay has no such sea of its own, and differs only in its signal level.
  await expect
    .poll(async () => (await shown(page))[1].series.map(({ points }) => points.length))
    .toEqual([35, 35, 35, 35]);
  const [calmest, operating] = await shown(page);
  expect(operating.series[3]).toEqual({ ...operating.series[1], label: "MSK, 70 W transmitter" });
  expect(calmest.texts).toContain("Required: 4 cm");
  expect(operating.texts.join()).toMatch(/MSK: \d\d\.\d dB/);
  expect(app.errors).toEqual([]);
});

test("the autocorrelations follow the band, and an edit of the geometry leaves them undrawn", async ({
  launch,
}) => {
  const { page } = await launch({ args: [paperCopy()], size: WIDE });
  await settled(page);
  await expect(canvases(page)).toHaveCount(4);
  await field(page, "Bandwidth W").fill("160");
  await expect.poll(async () => (await shown(page))[3].x.range[1]).toBeCloseTo(25, 6);
  await settled(page);

  const drawnAt = (panel: number) => canvases(page).nth(panel).getAttribute("data-drawn-at");
  await field(page, "Altitude").fill("1010");
  await settled(page);
  const [bounds, pulses] = [await drawnAt(0), await drawnAt(3)];
  await field(page, "Altitude").fill("1011");
  await expect.poll(() => drawnAt(0)).not.toBe(bounds);
  expect(await drawnAt(3)).toBe(pulses);
});

test("a step to a sea between the listed ones does not draw the last one again", async ({ launch }) => {
  const { page } = await launch({ args: [paperCopy()] });
  const middleTitle = async () => (await shown(page))[1]?.title;
  await settled(page);
  await withOptions(page, () => page.getByRole("tabpanel").getByRole("radio", { name: "q0" }).check());
  await field(page, "Wave height").fill("5");
  await expect.poll(middleTitle).toBe("Wave height 5 m");
  await settled(page);

  const titles = await canvases(page)
    .nth(1)
    .evaluateHandle((canvas) => {
      const titles = [];
      new MutationObserver(() => titles.push(canvas.shown().title)).observe(canvas, {
        attributeFilter: ["data-drawn-at"],
      });
      return titles;
    });
  await field(page, "Wave height").fill("6");
  await expect.poll(middleTitle).toBe("Wave height 6 m");
  expect(await titles.jsonValue()).not.toContain("Wave height 5 m");
  const boundCm = valueAt((await shown(page))[1], "LFM", -40);
  await expect(keyValues(page, 0).first()).toHaveText(boundCm.toPrecision(3));
});
