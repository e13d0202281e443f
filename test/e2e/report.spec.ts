import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { COMMAND_LINE } from "../../build/paths.ts";
import { expect, test, type App } from "./app.ts";
import { button, field } from "./workbench.ts";

const output = (program: string, ...args: string[]) => execFileSync(program, args, { encoding: "utf8" });

const run = (path: string) =>
  JSON.parse(output(process.execPath, COMMAND_LINE, "run", path, "--format", "json")).scenarios;

/** Without white space, which a PDF does not keep, and with plain minus signs. */
const squeezed = (text: string) => text.replace(/\s/g, "").replaceAll("−", "-");

const signed = (db: number) => (db > 0 ? "+" : "") + db.toFixed(2);

/** Saves from the open dialog, and returns the file's path. */
async function save({ page, dialogs, folder }: App, kind: "PDF" | "HTML"): Promise<string> {
  const path = join(folder, `report.${kind.toLowerCase()}`);
  await expect(button(page, `Save as ${kind}…`)).toBeEnabled({ timeout: 100_000 });
  await dialogs.answerSave(path);
  await button(page, `Save as ${kind}…`).click();
  await expect(page.getByRole("dialog").getByText(`Saved ${path}`)).toBeVisible({ timeout: 60_000 });
  return path;
}

const pagesOf = (pdf: string) => output("pdftotext", "-raw", pdf, "-").split("\f").slice(0, -1).map(squeezed);

test("the PDF has the numbers of `echobound run`", async ({ app }) => {
  const [{ verdict, operatingPoint, breakEvens, rows }] = run("examples/paper.echobound");
  await button(app.page, "Report").click();
  const pdf = await save(app, "PDF");
  const pages = pagesOf(pdf);
  const dialog = app.page.getByRole("dialog");
  const [preview, notice, action] = await Promise.all(
    [
      dialog.getByRole("region", { name: "Preview" }),
      dialog.getByRole("log"),
      button(app.page, "Print…"),
    ].map((part) => part.boundingBox()),
  );
  expect(notice.y, "the notice covers nothing above it").toBeGreaterThanOrEqual(preview.y + preview.height);
  expect(notice.y + notice.height, "nor the buttons").toBeLessThanOrEqual(action.y);

  const text = pages.join("");
  expect(pages[0]).toContain(squeezed(verdict.headline));
  const reversals = verdict.findings.filter(({ topic }) => ["receiver", "sampling"].includes(topic));
  expect(reversals.map(({ changesWinner }) => changesWinner)).toEqual([true, true]);
  for (const finding of verdict.findings)
    expect(reversals.includes(finding) ? pages[0] : text).toContain(squeezed(finding.text));
  for (const { waveform, rangeStdCm, delayStdNs, gainDb } of operatingPoint.rows) {
    expect(pages[0]).toContain(
      waveform.toUpperCase() + rangeStdCm.toPrecision(3) + delayStdNs.toPrecision(3) + signed(gainDb),
    );
  }
  const bySea = (id: string) =>
    rows.filter(({ waveform, q0Db }) => waveform === id && q0Db === operatingPoint.q0Db);
  expect(text).toContain(
    `LFM${bySea("lfm")
      .map((row) => row.rangeStdCm.toPrecision(3))
      .join("")}`,
  );
  expect(text).toContain(
    `MSK${bySea("msk")
      .map((row) => row.rangeStdCm.toPrecision(3) + signed(row.gainDb))
      .join("")}`,
  );
  expect(breakEvens.length).toBeGreaterThan(5);
  for (const { sigmaZM, echoSnrDb, q0Db, winnerBelow, winnerAbove, tiedBelow, tiedAbove } of breakEvens) {
    expect(text).toContain(
      `${4 * sigmaZM}${sigmaZM}${echoSnrDb.toFixed(1)}${q0Db.toFixed(1)}${winnerBelow.toUpperCase()}${tiedBelow ? "(tied)" : ""}${winnerAbove.toUpperCase()}${tiedAbove ? "(tied)" : ""}`,
    );
  }

  pages.forEach((page, i) => expect(page).toContain(`Page${i + 1}of${pages.length}`));
  expect(pages[0]).toContain("Figure1.");
  expect(output("pdfinfo", pdf)).toContain("(A4)");
  // Two lines of heading and no image: the figures are vectors.
  expect(output("pdfimages", "-list", pdf).trim().split("\n")).toHaveLength(2);
  await expect(
    app.page.getByRole("dialog").getByText(`${pages.length} pages`, { exact: true }),
  ).toBeVisible();

  await test.step("straight after an edit, the report is of the new inputs", async () => {
    await app.page.keyboard.press("Escape");
    await field(app.page, "Pulses").fill("400");
    await app.menu("report");
    const html = readFileSync(await save(app, "HTML"), "utf8");
    expect(html).toContain("400 pulses");
    expect(html).toContain(`>${(operatingPoint.rows[0].rangeStdCm / 2).toPrecision(3)}</td>`);
  });
  expect(app.errors).toEqual([]);
});

test("Print sends the chosen paper and sections, and users' text stays text", async ({ launch }) => {
  const path = resolve("test/fixtures/projects/cyrillic.echobound");
  const project = JSON.parse(readFileSync(path, "utf8"));
  const app = await launch({ args: [path] });
  const { page } = app;
  // The printer reports through the console: Playwright can lose a call to a main process that is busy.
  const printed: string[] = [];
  app.electron.on(
    "console",
    (message) => message.text().startsWith("Printed") && printed.push(message.text()),
  );
  await app.electron.evaluate(({ app }) => {
    app.on("web-contents-created", (_event, contents) => {
      contents.print = ({ pageSize }, done) => {
        console.log(`Printed on ${pageSize}`);
        done(true, "");
      };
    });
  });

  await button(page, "Report").click();
  await page.getByRole("checkbox", { name: "Simulation" }).uncheck();
  await page.getByRole("checkbox", { name: "Signals and echo" }).uncheck();
  await page.getByRole("radio", { name: "Letter" }).check();
  await app.menu("print");
  await expect.poll(() => printed, { timeout: 100_000 }).toEqual(["Printed on Letter"]);

  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("heading", { level: 1 })).toHaveText(project.name);
  const [caption, caveats] = await Promise.all(
    [".front figcaption", ".front h2"].map((part) => preview.locator(part).first().boundingBox()),
  );
  expect(caption.y + caption.height, "the figure gives way to long names").toBeLessThanOrEqual(caveats.y);
  await expect(preview.locator("img, script")).toHaveCount(0);

  const pdf = await save(app, "PDF");
  const text = pagesOf(pdf).join("");
  expect(output("pdfinfo", pdf)).toContain("(letter)");
  expect(pagesOf(pdf)[0], "long names leave page one whole").toContain("caveatsfollowonthenextpage.");
  for (const own of [
    project.name,
    ...project.notes.split("\n"),
    ...project.scenarios[0].waveforms.map(({ label }) => label),
  ]) {
    expect(text).toContain(squeezed(own));
  }
  expect(text).toContain("Scenariossidebyside");
  expect(text).not.toMatch(/Simulat|Autocorrelation/);
  expect(printed).toHaveLength(1);
  expect(app.errors).toEqual([]);
});
