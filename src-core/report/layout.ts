/**
 * Sizes the figures so that pages come out full. The browser breaks the pages; this only foresees where, from
 * estimated heights, so a wrong estimate costs some white space and never any content.
 */
import { sum } from "d3-array";
import type { Html } from "../presentation/html.ts";

/** A page may break between blocks, and inside one only if it `splits`. */
export interface Block {
  /** Without the plots, for a figure. */
  heightPx: number;
  /** The height that suits a figure's plots. */
  plotsPx?: number;
  keepsNext?: boolean;
  splits?: boolean;
  html: (plotsPx: number) => Html;
}

/** How far plots may shrink and stretch. */
const [LEAST, MOST] = [0.82, 1.45];

/** Plans are made for each of these sizes of figure, and the one with the least white space is taken. */
const SIZES = [1, 1.06, 0.94, 1.12, 0.88, 1.2, 1.3, LEAST];

/** Left free where figures are sized, for a reader whose fonts are wider. */
const SPARE_PX = 22;

/** The least of a block that is worth starting at the foot of a page. */
const LEAST_PART_PX = 190;

/** A table that goes on repeats its heading. */
const REPEATED_PX = 36;

/** A short last page is natural, so its white space counts for less. */
const LAST_PAGE_WEIGHT = 0.25;

interface Run {
  blocks: Block[];
  textPx: number;
  plotsPx: number;
}

interface Plan {
  scales: Map<Block, number>;
  whiteness: number;
}

const runOf = (blocks: Block[]): Run => ({
  blocks,
  textPx: sum(blocks, ({ heightPx }) => heightPx),
  plotsPx: sum(blocks, ({ plotsPx }) => plotsPx),
});

/** A heading and what follows it go to a page together. */
function unbreakableRuns(blocks: Block[]): Run[] {
  const runs: Block[][] = [];
  blocks.forEach((block, i) =>
    blocks[i - 1]?.keepsNext ? runs[runs.length - 1].push(block) : runs.push([block]),
  );
  return runs.map(runOf);
}

function planAt(size: number, runs: Run[], fullPx: number): Plan {
  const pagePx = fullPx - SPARE_PX;
  const plan: Plan = { scales: new Map(), whiteness: 0 };
  let page = runOf([]);

  function endPage(most: number, weight: number): void {
    const scale = Math.max(LEAST, Math.min(most, (pagePx - page.textPx) / (page.plotsPx || 1)));
    for (const block of page.blocks) plan.scales.set(block, scale);
    plan.whiteness += weight * (pagePx - page.textPx - scale * page.plotsPx) ** 2;
    page = runOf([]);
  }

  for (const run of runs) {
    const plotsPx = page.plotsPx + run.plotsPx;
    const roomPx = (scale: number): number => (plotsPx > 0 ? pagePx : fullPx) - page.textPx - scale * plotsPx;
    const isFull = page.plotsPx > 0 && page.textPx + size * page.plotsPx >= pagePx;
    let { textPx } = run;
    if (page.blocks.length > 0 && (isFull || textPx > roomPx(LEAST))) {
      const partPx = run.blocks.at(-1)?.splits && roomPx(size) >= LEAST_PART_PX ? roomPx(size) : 0;
      page.textPx += partPx;
      if (partPx > 0) textPx += REPEATED_PX - partPx;
      endPage(MOST, 1);
    }
    page = {
      blocks: [...page.blocks, ...run.blocks],
      textPx: page.textPx + (textPx % fullPx),
      plotsPx: page.plotsPx + run.plotsPx,
    };
  }
  endPage(Math.max(1, size), LAST_PAGE_WEIGHT);
  return plan;
}

/** The blocks' markup, for pages whose text is `pagePx` high. */
export function fitToPages(blocks: Block[], pagePx: number): Html[] {
  const runs = unbreakableRuns(blocks);
  const { scales } = SIZES.map((size) => planAt(size, runs, pagePx)).reduce((best, plan) =>
    plan.whiteness < best.whiteness ? plan : best,
  );
  return blocks.map((block) => block.html((block.plotsPx ?? 0) * (scales.get(block) ?? 1)));
}

/** Text that must stay on one page is given this much more, as the widest common font needs. */
const WIDE_FONT = 1.05;

function scaleOnOnePage(blocks: Block[], pagePx: number): number {
  const { textPx, plotsPx } = runOf(blocks);
  return (pagePx - SPARE_PX - WIDE_FONT * textPx) / plotsPx;
}

export const haveRoomOnOnePage = (blocks: Block[], pagePx: number): boolean =>
  scaleOnOnePage(blocks, pagePx) >= LEAST;

/** The markup of blocks that are to fill one page. */
export function fitToOnePage(blocks: Block[], pagePx: number): Html[] {
  const scale = Math.max(LEAST, Math.min(MOST, scaleOnOnePage(blocks, pagePx)));
  return blocks.map((block) => block.html((block.plotsPx ?? 0) * scale));
}
