import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withManual } from "../../../build/manual.ts";

const html = withManual(readFileSync("src-renderer/manual/index.html", "utf8"));
const all = (pattern: RegExp, text = html) => Array.from(text.matchAll(pattern), ([, value]) => value);

test("every link of the manual leads to one place in it, and every picture is there", () => {
  const ids = all(/ id="([^"]*)"/g);
  expect(new Set(ids).size).toBe(ids.length);
  expect(all(/ href="([^"]*)"/g).filter((href) => !["", ...ids].includes(href.slice(1)))).toEqual([]);
  const pictures = all(/<img src="([^"]*)"/g);
  expect(pictures).not.toEqual([]);
  expect(pictures.filter((src) => !existsSync(`src-renderer/manual/${src}`))).toEqual([]);
});

test("the contents list every user's page, and nothing of the developers'", () => {
  const contents = html.slice(html.indexOf("<nav"), html.indexOf("</nav>"));
  expect(all(/ href="#([^"/]*)/g, contents).sort()).toEqual(all(/<article id="([^"]*)"/g).sort());
  expect(contents).not.toMatch(/developer/i);
});
