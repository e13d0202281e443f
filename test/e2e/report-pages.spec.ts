/** Where Chromium really breaks the report's pages. */
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { TEXT, textHeightPx } from "../../src-core/report/options.ts";
import { expect, test } from "./app.ts";
import { button } from "./workbench.ts";

const TOP_PT = (TEXT.topMm * 72) / 25.4;

const squeezed = (text: string) => text.replace(/\s/g, "");

/** Each page's lines without white space, with the share of the page that lies above each one's foot. */
function linesByPage(pdf: string, paper) {
  const heightPt = (textHeightPx(paper) * 72) / 96;
  const xml = execFileSync("pdftotext", ["-bbox-layout", pdf, "-"], { encoding: "utf8", maxBuffer: 1e8 });
  return [...xml.matchAll(/<page.*?<\/page>/gs)].map(([page]) =>
    [...page.matchAll(/<line [^>]*yMax="([\d.]+)">(.*?)<\/line>/gs)]
      .map(([, y, words]) => ({ at: (+y - TOP_PT) / heightPt, text: words.replace(/<.*?>|\s/g, "") }))
      .filter(({ at }) => at < 1.01),
  );
}

for (const example of ["receiver", "link-budget"]) {
  test(`the pages of ${example} are full, and nothing is stranded, on A4 or Letter`, async ({ launch }) => {
    const { page, dialogs, folder } = await launch({ args: [resolve(`examples/${example}.echobound`)] });
    const [dialog, preview] = [page.getByRole("dialog"), page.getByRole("region", { name: "Preview" })];
    await button(page, "Report").click();
    for (const paper of ["A4", "Letter"]) {
      const pdf = join(folder, `${paper}.pdf`);
      await page.getByRole("radio", { name: paper }).check();
      await dialogs.answerSave(pdf);
      await button(page, "Save as PDF…").click({ timeout: 100_000 });
      await expect(dialog.getByText(`Saved ${pdf}`)).toBeVisible({ timeout: 60_000 });
      const pages = linesByPage(pdf, paper);
      await expect(dialog.getByText(`${pages.length} pages`, { exact: true })).toBeVisible();
      const fonts = execFileSync("pdffonts", [pdf], { encoding: "utf8" }).trim().split("\n").slice(2);
      // Lettering with a halo is stored as outlines, under no name.
      expect(new Set(fonts.map((font) => /^(\w+\+Inter|\[none\]).* yes /.test(font)))).toEqual(
        new Set([true]),
      );

      const lastCaveat = squeezed(await preview.locator(".front > :last-child").textContent());
      expect(pages[0].map(({ text }) => text).join(""), "page one is whole").toContain(lastCaveat.slice(-12));

      // What is left free is less than the next block needs: a figure, or at the end the method.
      const filled = pages.map((lines) => Math.max(...lines.map(({ at }) => at)));
      expect(Math.min(...filled.slice(0, -2))).toBeGreaterThan(0.6);
      expect(filled.at(-1), "the last page is more than a remnant").toBeGreaterThan(0.4);

      const headings = (await preview.locator("h2, h3").allTextContents()).map(squeezed);
      const below = pages.flatMap((lines, i) =>
        lines
          .filter(({ text }) => headings.includes(text))
          .map(({ at, text }) => ({ page: i + 1, text, share: filled[i] - at })),
      );
      expect(below.length).toBeGreaterThanOrEqual(headings.length);
      expect(below.filter(({ share }) => share < 0.09)).toEqual([]);

      // A table that went on over a break would repeat its heading.
      const budgets = await preview.getByText(/^Table \d+\. Link budget\.$/).count();
      expect(pages.flat().filter(({ text }) => text === "Factor")).toHaveLength(budgets);
    }
  });
}
