import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";

const FILES = readdirSync("docs", { recursive: true }).map((name) => join("docs", name));
const PAGES = ["README.md", ...FILES.filter((path) => path.endsWith(".md"))];

function tokensOf(page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(page, "utf8")), (token) => tokens.push(token));
  return tokens;
}

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  tokensOf(page)
    .filter(({ type }) => type === "heading")
    .map(({ text }) =>
      text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
    );

/** A page's relative links and pictures, as paths from the repository's root. */
const linksOf = (page) =>
  tokensOf(page)
    .flatMap(({ type, href, raw }) =>
      type === "html" ? Array.from(raw.matchAll(/(?:src|href)="(.*?)"/g), ([, to]) => to) : (href ?? []),
    )
    .filter((href) => !/^\w+:/.test(href))
    .map((href) => {
      const [file, anchor] = href.split("#");
      return { path: file ? join(dirname(page), file) : page, anchor };
    });

test.each(PAGES)("every link, anchor and picture in %s resolves", (page) => {
  const resolves = ({ path, anchor }) => existsSync(path) && (!anchor || anchorsOf(path).includes(anchor));
  expect(linksOf(page).filter((link) => !resolves(link))).toEqual([]);
});

test("the contents list every page", () => {
  const listed = linksOf(join("docs", "README.md")).map(({ path }) => path);
  expect(PAGES.filter((page) => !page.endsWith("README.md") && !listed.includes(page))).toEqual([]);
});

test("the README and the manual have at most 18,000 words, as `wc -w` counts them", () => {
  const words = PAGES.flatMap((page) => readFileSync(page, "utf8").match(/\S+/g));
  expect(words.length).toBeLessThanOrEqual(18_000);
});
