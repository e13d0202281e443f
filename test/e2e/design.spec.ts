import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "./app.ts";
import { button, field, headline, keyValues, openSection, settled, showView } from "./workbench.ts";

const choosePreset = (page, id: string) => page.getByRole("combobox", { name: "Preset" }).selectOption(id);

test("2 cm from a Ka-band satellite: from a preset to a reopened project and watts on the PDF's first page", async ({
  launch,
}) => {
  test.setTimeout(300_000);
  const app = await launch();
  const { page } = app;
  await app.menu("new");
  await expect(page.getByText("Scenario 1").first()).toBeVisible();
  await choosePreset(page, "saral");
  await field(page, "Altitude").fill("550");
  await openSection(page, "Link budget");
  await page.getByLabel("Use a link budget").check();
  await expect(page.getByText("These values are only typical ones")).toBeVisible();
  // 28,000/0.605² is 48.8 dB.
  await expect(field(page, "Antenna gain")).toHaveAttribute("placeholder", "48.84");
  await showView(page, "Requirement");
  await field(page, "Required accuracy").fill("2");
  await expect(headline(page)).toContainText(/^The required 2\scm is not met: .* needs [\d.]+\sW/, {
    timeout: 100_000,
  });
  const [, watts] = /needs ([\d.]+)\sW/.exec(await headline(page).innerText());
  await field(page, "Peak power").fill(watts);
  await expect(headline(page)).toContainText(/^The required 2\scm is met by the bound .* but not by ls4/, {
    timeout: 100_000,
  });
  await settled(page);
  await expect(page.getByRole("group", { name: "Key values" })).toContainText(watts);

  const [path, pdf] = ["ka.echobound", "ka.pdf"].map((name) => join(app.folder, name));
  await app.dialogs.answerSave(path);
  await button(page, "Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
  const verdict = await headline(page).innerText();
  await app.quit();

  const again = await launch({ args: [path] });
  await settled(again.page);
  expect(await headline(again.page).innerText()).toBe(verdict);
  await button(again.page, "Report").click();
  await expect(button(again.page, "Save as PDF…")).toBeEnabled({ timeout: 200_000 });
  await again.dialogs.answerSave(pdf);
  await button(again.page, "Save as PDF…").click();
  await expect(again.page.getByRole("dialog").getByText(`Saved ${pdf}`)).toBeVisible({ timeout: 60_000 });
  const firstPage = execFileSync("pdftotext", ["-raw", "-l", "1", pdf, "-"], { encoding: "utf8" });
  expect(firstPage.replace(/\s/g, "")).toContain(`needs${watts}W`);
});

test("a fast train's warning turns the correlation on, and the Pulse train tab then draws its figures", async ({
  app,
}) => {
  const { page } = app;
  await app.menu("new");
  await expect(page.getByText("Scenario 1").first()).toBeVisible();
  await openSection(page, "Sampling");
  await field(page, "Oversampling").fill("1");
  await field(page, "Samples").fill("56");
  await openSection(page, "Carrier and pulse train");
  await field(page, "Carrier").fill("13.575");
  await field(page, "Pulse rate").fill("6000");
  await page.getByRole("button", { name: /the pulses are not independent/ }).click();
  const independentCm = await keyValues(page, 0).first().innerText();
  await button(page, "Turn on correlated pulses").click();
  await expect(page.getByRole("checkbox", { name: "Correlated pulses" })).toBeChecked();
  await settled(page);
  await expect(keyValues(page, 0).first()).not.toHaveText(independentCm);
  await expect(page.locator("footer[data-busy]")).not.toContainText("not independent");

  await page.getByRole("tab", { name: "Pulse train" }).click();
  await expect(page.locator("figcaption")).toContainText(/the 100 sent count as \d\d\./, { timeout: 60_000 });
  await page.getByRole("radio", { name: "Delay-Doppler" }).check();
  await expect(page.locator("canvas[data-drawn-at]")).toHaveCount(2);
  await page.getByRole("radio", { name: "Against pulse rate" }).check();
  await expect(page.locator("figcaption").first()).toContainText(
    /A measurement sends for 16.7\sms at every rate/,
    {
      timeout: 60_000,
    },
  );
});
