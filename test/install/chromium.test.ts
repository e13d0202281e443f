/**
 * Debian's Chromium is of the pinned Electron's generation, which the spare runtime is not. Here it shows the built
 * window, whose requests are relayed to the real app, and prints the report.
 */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium, expect as expectOnPage, type Page } from "@playwright/test";
import { expect, onTestFinished, test } from "vitest";
import { APP_FOLDER, ROOT } from "../../build/paths.ts";
import { launchApp, type App } from "../e2e/app.ts";
import { asking } from "../e2e/lost-answers.ts";
import { button, field, keyValues, paperCopy, referenceRangeCm, settled } from "../e2e/workbench.ts";
import { output } from "./run.ts";

const PATIENCE = { timeout: 120_000 };
const RANGE_CM = referenceRangeCm("lfm", 1, -40);

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves the built window under the app's content policy. Relayed through Playwright, the files could stall. */
async function relayFiles({ electron }: App): Promise<string> {
  const policy = await asking(() =>
    electron.evaluate(async ({ net }) =>
      (await net.fetch("echobound://app/index.html")).headers.get("content-security-policy"),
    ),
  );
  expect(policy).toContain("default-src");
  const server = createServer(({ url }, response) => {
    if (url === "/favicon.ico") return response.writeHead(204).end();
    const type = TYPES[extname(url)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-security-policy": policy });
    response.end(readFileSync(join(APP_FOLDER, "renderer", url)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/index.html`;
}

/** Gives `page` a `window.echobound` that passes each request on to the app's own. */
async function relayRequests(app: App, page: Page): Promise<void> {
  await page.exposeFunction("relay", (name, args) =>
    app.page.evaluate(([name, args]) => window.echobound[name](...args), [name, args]),
  );
  await page.addInitScript(
    (names) => {
      const relayed = (name) =>
        name.startsWith("on") ? () => () => {} : (...args) => window.relay(name, args);
      window.echobound = Object.fromEntries(names.map((name) => [name, relayed(name)]));
    },
    await app.page.evaluate(() => Object.keys(window.echobound)),
  );
}

test("the window and its report work in Debian's Chromium", async () => {
  await output("npm", ["run", "build", "--", "app"], { cwd: ROOT });
  const app = await launchApp({ args: [paperCopy()] });
  onTestFinished(() => app.close());
  await settled(app.page);
  const browser = await chromium.launch({
    executablePath: (await output("sh", ["-c", "command -v chromium"])).trim(),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  onTestFinished(() => browser.close());
  console.log(`Chromium ${browser.version()}`);
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await relayRequests(app, page);
  await page.goto(await relayFiles(app));

  await expectOnPage(keyValues(page, 0).first()).toHaveText(RANGE_CM.toPrecision(3), PATIENCE);
  await field(page, "Pulses").fill("400");
  await expectOnPage(keyValues(page, 0).first()).toHaveText((RANGE_CM / 2).toPrecision(3), PATIENCE);
  await expectOnPage(page.locator("canvas[data-drawn-at]").first()).toBeVisible(PATIENCE);
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await settled(page);
  }

  const [html, pdf] = ["report.html", "report.pdf"].map((name) => join(app.folder, name));
  await button(page, "Report").click();
  await app.dialogs.answerSave(html);
  await button(page, "Save as HTML…").click(PATIENCE);
  await expectOnPage(page.getByRole("dialog").getByText(`Saved ${html}`)).toBeVisible(PATIENCE);
  const paper = await browser.newPage({ javaScriptEnabled: false });
  await paper.setContent(readFileSync(html, "utf8"));
  await paper.pdf({ path: pdf, preferCSSPageSize: true, printBackground: true });

  const sheets = (await output("pdftotext", ["-raw", pdf, "-"])).split("\f").slice(0, -1);
  expect(sheets[0]).toContain((RANGE_CM / 2).toPrecision(3));
  expect(sheets[0]).toContain("Figure 1.");
  sheets.forEach((sheet, i) => expect(sheet).toContain(`Page ${i + 1} of ${sheets.length}`));
  expect(await output("pdfinfo", [pdf])).toContain("(A4)");
  await expectOnPage(
    page.getByRole("dialog").getByText(`${sheets.length} pages`, { exact: true }),
  ).toBeVisible();
  expect(errors).toEqual([]);
});
