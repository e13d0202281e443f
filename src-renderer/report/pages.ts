/**
 * Lays a report out as sheets of paper. Printing breaks pages by the report's own style rules; this follows the
 * same rules, so the preview shows each block on the page where it will be, give or take a split paragraph.
 */
import { PAPERS, TEXT, textHeightPx, type Paper } from "../../src-core/report/options.ts";

/** A long table leaves at least this many rows on each side of a break. */
const FEWEST_ROWS = 3;

const sheetStyle = (paper: Paper): string => `
.sheet { position: relative; box-sizing: border-box; width: ${PAPERS[paper].widthMm}mm; min-height: ${PAPERS[paper].heightMm}mm;
  margin: 0 auto 16px; padding: ${TEXT.topMm}mm 0 ${TEXT.bottomMm}mm; background: #fff; box-shadow: 0 1px 4px rgb(0 0 0 / 0.3); }
.sheet > .report { margin: auto; }
.sheet > .report > :first-child, .sheet .ending:first-child > :first-child { margin-top: 0; }
.folio { position: absolute; right: calc(50% - ${TEXT.widthMm / 2}mm); bottom: 8mm; color: #525c6b; font-size: 9.5px; }`;

function element(className: string, parent: ParentNode): HTMLElement {
  const div = Object.assign(document.createElement("div"), { className });
  parent.append(div);
  return div;
}

/** Moves the rows that do not fit into a copy of the table, and returns that; null if too few fit. */
function splitTable(block: Element, fits: (element: Element) => boolean): Element | null {
  const rows = [...block.querySelectorAll("tbody tr")];
  const kept = Math.min(rows.filter(fits).length, rows.length - FEWEST_ROWS);
  if (!block.matches(".long") || kept < FEWEST_ROWS) return null;
  const rest = block.cloneNode(true) as Element;
  rest.querySelector("figcaption")?.remove();
  rest.querySelector("tbody")?.replaceChildren(...rows.slice(kept));
  return rest;
}

/** Fills a page from the front of `blocks`. */
function fillPage(page: HTMLElement, blocks: Element[], heightPx: number): void {
  const fits = (item: Element): boolean =>
    item.getBoundingClientRect().bottom <= page.getBoundingClientRect().top + heightPx;
  for (let block = blocks.shift(); block; block = blocks.shift()) {
    page.append(block);
    if (fits(block) && block.matches(".front")) return;
    if (fits(block)) continue;
    if (block.matches("section") && page.childElementCount === 1) {
      block.remove();
      blocks.unshift(...block.children);
      continue;
    }
    const rest = splitTable(block, fits);
    if (rest) return void blocks.unshift(rest);
    const moved = [block];
    for (
      let before = block.previousElementSibling;
      before && getComputedStyle(before).breakAfter === "avoid";
      before = before.previousElementSibling
    )
      moved.unshift(before);
    if (moved.length === page.childElementCount) return;
    for (const item of moved) item.remove();
    return void blocks.unshift(...moved);
  }
}

/** Draws the pages into `host`, apart from the window's own styles, and returns how many there are. */
export function showPages(host: HTMLElement, html: string, paper: Paper): number {
  const source = new DOMParser().parseFromString(html, "text/html");
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const style = document.createElement("style");
  style.textContent = (source.querySelector("style")?.textContent ?? "") + sheetStyle(paper);
  // Holding the old height meanwhile keeps the reader's place in the preview.
  host.style.minHeight = `${host.offsetHeight}px`;
  root.replaceChildren(style);

  const blocks = [...(source.querySelector(".report")?.children ?? [])];
  const folios: HTMLElement[] = [];
  while (blocks.length > 0) {
    const sheet = element("sheet", root);
    fillPage(element("report", sheet), blocks, textHeightPx(paper));
    folios.push(element("folio", sheet));
  }
  host.style.minHeight = "";
  folios.forEach((folio, i) => (folio.textContent = `Page ${i + 1} of ${folios.length}`));
  return folios.length;
}
