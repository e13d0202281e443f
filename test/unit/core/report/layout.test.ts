import { expect, test } from "vitest";
import { fitToPages, type Block } from "../../../../src-core/report/layout.ts";

const PAGE_PX = 1000;

const block = (heightPx: number, rest: Partial<Block> = {}): Block => ({
  heightPx,
  html: (plotsPx) => ({ markup: String(heightPx + plotsPx) }),
  ...rest,
});
const figure = (plotsPx: number) => block(50, { plotsPx });

/** How full each page is once a browser has broken them. */
function pages(blocks: Block[]): number[] {
  const filled = [0];
  for (const heightPx of fitToPages(blocks, PAGE_PX).map(({ markup }) => Number(markup))) {
    if (filled.at(-1) + heightPx > PAGE_PX) filled.push(0);
    filled[filled.length - 1] += heightPx;
  }
  return filled.map((px) => px / PAGE_PX);
}

test("figures shrink to let a third one on the page", () => {
  expect(pages([figure(300), figure(300), figure(300)])).toEqual([expect.closeTo(0.98, 1)]);
});

test("figures grow where the next block cannot follow them", () => {
  expect(pages([figure(300), figure(300), block(600)])).toEqual([expect.closeTo(0.97, 1), 0.6]);
});

test("a heading counts with the block that it introduces", () => {
  const [first] = fitToPages([figure(700), block(100, { keepsNext: true }), block(600)], PAGE_PX);
  expect(Number(first.markup)).toBeGreaterThan(950);
});
