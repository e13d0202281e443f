import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { expect, test } from "./app.ts";
import { copiedImageWidth } from "./clipboard.ts";
import { acting, asking } from "./lost-answers.ts";

const ICON = [...readFileSync(join(import.meta.dirname, "../../build/icons/48x48.png"))];

test("the window follows the system's theme, remembers its size, and has an About box", async ({
  launch,
}) => {
  const app = await launch({ size: { width: 1111, height: 700 } });
  const background = () => app.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await app.setTheme("dark");
  expect(await background()).not.toBe(light);

  await app.menu("about");
  expect((await app.dialogs.shown())[0].message).toMatch(new RegExp(`^Echobound.* ${manifest.version}$`));
  await app.quit();

  const { page } = await launch({ userData: app.userData });
  await expect.poll(() => page.evaluate(() => [innerWidth, innerHeight])).toEqual([1111, 700]);
});

test("About leads to the licences of all that ships in the app", async ({ app }) => {
  async function textBehind(button: string): Promise<string> {
    const opened = app.electron.waitForEvent("window");
    await app.dialogs.answerMessage(button);
    await app.menu("about");
    const page = await opened;
    await page.waitForURL(/^echobound:/);
    const window = await asking(() => app.electron.browserWindow(page));
    await expect.poll(() => asking(() => window.evaluate((window) => window.isVisible()))).toBe(true);
    return page.locator("body").textContent();
  }
  const text = await textBehind("Licences");
  // Ours, the runtime's, the kernels', the main process's, the window's, and that of a package's own package.
  for (const name of ["echobound", "electron", "assemblyscript", "temml", "svelte", "@kurkle/color"]) {
    expect(text).toMatch(new RegExp(`^${name} [\\d.]+\n=+\n\n\\w`, "m"));
  }
  expect(text).toContain(readFileSync("node_modules/chart.js/LICENSE.md", "utf8").trim());
  expect(text.match(/^zod /gm)).toHaveLength(1);
  expect((await textBehind("Chromium's Licences")).includes("The Chromium Authors")).toBe(true);
});

test("while a macOS sheet is open, Undo and Redo are those of its text fields", async ({ app }) => {
  async function rolesAfter(event: string) {
    await acting(
      app.electron.evaluate(
        ({ BrowserWindow }, event) => BrowserWindow.getAllWindows()[0].emit(event),
        event,
      ),
    );
    return asking(() =>
      app.electron.evaluate(({ Menu }) =>
        ["undo", "redo"].map((id) => Menu.getApplicationMenu().getMenuItemById(id).role ?? "none"),
      ),
    );
  }
  expect(await rolesAfter("sheet-begin")).toEqual(["undo", "redo"]);
  expect(await rolesAfter("sheet-end")).toEqual(["none", "none"]);
});

test("files, the clipboard and the printer get what the window hands over", async ({ app }) => {
  const { page, dialogs, folder, electron } = app;
  const call = (name, argument?) =>
    page.evaluate(([name, argument]) => window.echobound[name](argument), [name, argument]);

  await test.step("a file gets a safe name and its extension; cancelling and failing are told apart", async () => {
    const file = { suggestedName: "Ku/Ka σ₀.csv", content: "σ₀;1,5\r\n" };
    expect(await call("saveFile", file)).toEqual({ status: "cancelled" });
    expect(basename((await dialogs.shown())[0].defaultPath)).toBe("Ku Ka σ₀.csv");
    await dialogs.answerSave(join(folder, "Ku 13.6"));
    expect(await call("saveFile", file)).toEqual({ status: "done", value: join(folder, "Ku 13.6.csv") });

    await dialogs.answerSave(join(folder, "Ku 13.6"));
    expect(await call("saveFile", { ...file, content: "other" })).toEqual({ status: "cancelled" });
    expect((await dialogs.shown()).at(-1).message).toBe("Replace “Ku 13.6.csv”?");
    expect(readFileSync(join(folder, "Ku 13.6.csv"), "utf8")).toBe(file.content);

    await dialogs.answerSave(join(folder, "gone", "a.csv"));
    expect(await call("saveFile", file)).toEqual({
      status: "failed",
      message: expect.stringMatching(/does not exist/),
    });
  });

  await test.step("the clipboard", async () => {
    await call("copyText", "σ₀\t1.5");
    expect(await electron.evaluate(({ clipboard }) => clipboard.readText())).toBe("σ₀\t1.5");
    await page.evaluate((png) => window.echobound.copyImage(new Uint8Array(png)), ICON);
    expect(await copiedImageWidth(electron)).toBe(48);
  });

  const html = `<style>@page { size: letter; margin: 20mm; @bottom-right { content: "Page " counter(page) " of " counter(pages) } }</style>
    <p style="break-after: page">Высотомер</p><p>${"<!-- a long page -->".repeat(200_000)}End</p>`;

  await test.step("a PDF has the page's own paper and page numbers", async () => {
    await dialogs.answerSave(join(folder, "report"));
    const { value: path } = await call("savePdf", { html, suggestedName: "report" });
    expect(execFileSync("pdftotext", [path, "-"], { encoding: "utf8" })).toMatch(
      /Высотомер\s+Page 1 of 2\s+End\s+Page 2 of 2/,
    );
    expect(execFileSync("pdfinfo", [path], { encoding: "utf8" })).toContain("(letter)");
  });

  await test.step("the print dialog's three ends", async () => {
    const papers = await electron.evaluateHandle(({ app }) => {
      const papers = [];
      const ends = [[true], [false, "Print job canceled"], [false, "Invalid printer settings"]];
      app.on("web-contents-created", (_event, page) => {
        page.print = ({ pageSize }, done) => done(...ends[papers.push(pageSize) - 1]);
      });
      return papers;
    });
    const print = (html) => call("print", { html, suggestedName: "report" });
    expect([await print(html), await print("A4"), await print("A4")]).toEqual([
      { status: "done", value: null },
      { status: "cancelled" },
      { status: "failed", message: expect.stringContaining("Invalid printer settings") },
    ]);
    expect(await papers.jsonValue()).toEqual(["Letter", "A4", "A4"]);
  });
});
