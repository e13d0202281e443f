/** Where Chromium really breaks the report's pages. */
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { TEXT, textHeightPx } from "../../src-core/report/options.ts";
import { expect, test } from "./app.ts";
import { button } from "./workbench.ts";

const TOP_PT = (TEXT.topMm * 72) / 25.4;
const HEIGHT_PT = (textHeightPx("A4") * 72) / 96;

/** Each page's lines without white space, with the share of the page that lies above each one's foot. */
function linesByPage(pdf: string) {
  const xml = execFileSync("pdftotext", ["-bbox-layout", pdf, "-"], { encoding: "utf8", maxBuffer: 1e8 });
  return [...xml.matchAll(/<page.*?<\/page>/gs)].map(([page]) =>
    [...page.matchAll(/<line [^>]*yMax="([\d.]+)">(.*?)<\/line>/gs)]
      .map(([, y, words]) => ({ at: (+y - TOP_PT) / HEIGHT_PT, text: words.replace(/<.*?>|\s/g, "") }))
      .filter(({ at }) => at < 1.01),
  );
}

test("pages come out full, and no heading is parted from what it introduces", async ({ launch }) => {
  const { page, dialogs, folder } = await launch({ args: [resolve("examples/receiver.echobound")] });
  const pdf = join(folder, "report.pdf");
  await button(page, "Report").click();
  await dialogs.answerSave(pdf);
  await button(page, "Save as PDF…").click({ timeout: 100_000 });
  await expect(page.getByRole("dialog").getByText(`Saved ${pdf}`)).toBeVisible({ timeout: 60_000 });
  const pages = linesByPage(pdf);
  await expect(page.getByRole("dialog").getByText(`${pages.length} pages`, { exact: true })).toBeVisible();

  const figures = pages.map((lines) => lines.filter(({ text }) => /^Figure\d+\./.test(text)).length);
  expect(Math.max(...figures), "three figures share a page").toBe(3);

  // What is left free is less than the next block needs: a figure, or at the end the method.
  const filled = pages.map((lines) => Math.max(...lines.map(({ at }) => at)));
  expect(Math.min(...filled.slice(0, -2))).toBeGreaterThan(0.6);
  expect(filled.at(-1), "the last page is more than a remnant").toBeGreaterThan(0.4);

  const titles = await page.getByRole("region", { name: "Preview" }).locator("h2, h3").allTextContents();
  const headings = titles.map((title) => title.replace(/\s/g, ""));
  const below = pages.flatMap((lines, i) =>
    lines
      .filter(({ text }) => headings.includes(text))
      .map(({ at, text }) => ({ page: i + 1, text, share: filled[i] - at })),
  );
  expect(below.length).toBeGreaterThanOrEqual(headings.length);
  expect(below.filter(({ share }) => share < 0.09)).toEqual([]);
});
