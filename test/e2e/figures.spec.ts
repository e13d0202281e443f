import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./app.ts";
import { canvases, openView, placeIn, shown, withOptions } from "./charts.ts";
import { copiedImageWidth } from "./clipboard.ts";
import { button, field, paperCopy, referenceRangeCm, settled } from "./workbench.ts";

const [MARKUP, FORMULA] = ["<img src=x onerror=alert(1)>", "=1+1 Высотомер σ₀"];

test("a figure is zoomed, copied and exported, and its labels stay text", async ({ launch }) => {
  const path = paperCopy();
  const project = JSON.parse(readFileSync(path, "utf8"));
  project.scenarios[0].waveforms[0].label = MARKUP;
  project.scenarios[0].waveforms[1].label = FORMULA;
  writeFileSync(path, JSON.stringify(project));
  const app = await launch({ args: [path], size: { width: 1280, height: 720 } });
  const { page, electron } = app;
  const view = page.getByRole("tabpanel");
  const spans = async () => (await shown(page)).map(({ x }) => x.range.map((end) => Math.round(end)).join());
  const expectSpans = (span: string) => expect.poll(spans).toEqual([span, span, span]);

  await expect(canvases(page)).toHaveCount(3);
  await withOptions(page, () => view.getByRole("radio", { name: "q0" }).check());
  await expect(view.getByRole("figure", { name: "Accuracy against q0" })).toContainText(MARKUP);
  await expect(view.getByRole("img", { name: /^Calm sea: Range error/ })).toBeVisible();

  await test.step("zoom by button, keyboard, wheel and drag, in all panels at once", async () => {
    await button(page, "Zoom in").click();
    await expectSpans("-50,-30");
    await view.getByRole("application").press("ArrowRight");
    await expectSpans("-46,-26");
    await page.keyboard.press("0");
    await expectSpans("-60,-20");
    await expect(button(page, "Reset zoom")).toBeDisabled();

    await page.mouse.move(...(await placeIn(page, 2, 0.5, 0.5)));
    await page.mouse.wheel(0, -100);
    await expectSpans("-58,-22");
    await button(page, "Reset zoom").click();

    await page.mouse.move(...(await placeIn(page, 0, 0.5, 0.9)));
    await page.mouse.down();
    await page.mouse.move(...(await placeIn(page, 0, 0.75, 0.1)), { steps: 3 });
    await page.mouse.up();
    await expectSpans("-40,-30");
    await field(page, "Beamwidth").fill("1.3");
    await field(page, "Beamwidth").fill("1.2");
    await settled(page);
    await expectSpans("-40,-30");
  });

  async function exported(choice: string, name: string): Promise<Buffer> {
    await app.dialogs.answerSave(join(app.folder, name));
    await button(page, "Export the figure").click();
    await button(page, choice).click();
    await expect(page.getByText(new RegExp(`Saved .*${name}`))).toBeVisible();
    return readFileSync(join(app.folder, name));
  }

  await test.step("SVG, PNG and clipboard", async () => {
    const svg = String(await exported("Save as SVG…", "figure.svg"));
    const texts = await page.evaluate((svg) => {
      const { documentElement } = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [...documentElement.querySelectorAll("text, parsererror, img")].map(
        ({ tagName, textContent }) => (tagName === "text" ? textContent : `<${tagName}>`),
      );
    }, svg);
    expect(texts).toEqual(expect.arrayContaining([MARKUP, FORMULA, "Calm sea", "−34"]));
    expect(svg).toContain("src: url(data:font/woff2;base64,");
    expect(texts.filter((text) => ["−50", "<parsererror>", "<img>"].includes(text))).toEqual([]);

    const png = await exported("Save as PNG…", "figure.png");
    const image = await electron.evaluate(({ nativeImage }, base64) => {
      const image = nativeImage.createFromBuffer(Buffer.from(base64, "base64"));
      // Blue, green, red and alpha of the second waveform's colour.
      return {
        ...image.getSize(),
        hasCurve: image.toBitmap().includes(Buffer.from([0x02, 0x5f, 0xd9, 0xff])),
      };
    }, png.toString("base64"));
    expect(image).toEqual({ width: 2700, height: 1680, hasCurve: true });

    await electron.evaluate(({ clipboard }) => clipboard.clear());
    await button(page, "Export the figure").click();
    await button(page, "Copy image").click();
    await expect.poll(() => copiedImageWidth(electron)).toBe(2700);
  });

  async function copiedTable(): Promise<string[][]> {
    await electron.evaluate(({ clipboard }) => clipboard.clear());
    await button(page, "Copy table").click();
    const read = () => electron.evaluate(({ clipboard }) => clipboard.readText());
    await expect.poll(read).not.toBe("");
    return (await read())
      .trimEnd()
      .split("\n")
      .map((line) => line.split("\t"));
  }

  await test.step("the table", async () => {
    await button(page, "Show as a table").click();
    await expect(view.getByRole("row")).toHaveCount(42);
    const [header, first] = await copiedTable();
    expect(header[1]).toContain(`Calm sea, ${MARKUP}: Range error`);
    expect(first[0]).toBe("-60");
    expect(Number(first[2]) / referenceRangeCm("msk", 0, -60)).toBeCloseTo(1, 3);

    await field(page, "Pulses").fill("many");
    await expect(button(page, "Copy table")).toBeDisabled();
    await expect(button(page, "Export the figure")).toBeDisabled();
    await field(page, "Pulses").fill("100");

    await openView(page, "Signals");
    await view.getByRole("radio", { name: "Autocorrelation" }).check();
    await button(page, "Show as a table").first().click();
    await view.getByLabel("Copy with decimal commas").check();
    const [names, values] = await copiedTable();
    expect(names[2]).toBe(`'${FORMULA}: Autocorrelation ρ`);
    expect(values[0]).toBe("-12,5");
  });
  await expect(page.locator("img")).toHaveCount(0);
  expect(app.errors).toEqual([]);
});
