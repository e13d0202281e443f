import { readFileSync } from "node:fs";
import { marked } from "marked";
import { expect, test } from "./app.ts";
import { settled } from "./workbench.ts";
import { STEPS } from "./worked-example.ts";

const sections = readFileSync("docs/worked-example.md", "utf8")
  .split(/^## \d\. /m)
  .slice(1);

test("the worked example can be followed, and the window says what it quotes", async ({ app }) => {
  expect(sections.map((section) => section.split("\n")[0])).toEqual(Object.keys(STEPS));
  for (const [i, step] of Object.values(STEPS).entries()) {
    await step(app);
    await settled(app.page);
    const quotes = marked.lexer(sections[i]).filter(({ type }) => type === "blockquote");
    expect(quotes).not.toEqual([]);
    const where = i === sections.length - 1 ? app.page.locator(".front") : app.page.getByRole("main");
    for (const { text } of quotes) await expect(where).toContainText(text);
  }
  expect(app.errors).toEqual([]);
});
