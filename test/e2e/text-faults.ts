/** Finds text that is cut, that overlaps other text or that something covers, in the page and on its charts. */
import type { Locator, Page } from "@playwright/test";

/** Keeps the box of each text that a canvas draws from now on, in the canvas's own pixels. */
export const watchCanvases = (page: Page): Promise<void> =>
  page.evaluate(() => {
    const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      clearRect(...area) {
        this.canvas.texts = [];
        clearRect.apply(this, area);
      },
      fillText(text, x, y, ...rest) {
        const ink = this.measureText(text);
        const [a, b] = [
          [x - ink.actualBoundingBoxLeft, y - ink.actualBoundingBoxAscent],
          [x + ink.actualBoundingBoxRight, y + ink.actualBoundingBoxDescent],
        ].map(([x, y]) => this.getTransform().transformPoint({ x, y }));
        (this.canvas.texts ??= []).push({ text, box: new DOMRect(a.x, a.y, b.x - a.x, b.y - a.y) });
        fillText.call(this, text, x, y, ...rest);
      },
    });
  });

/** What lies above or below the visible part of a scrolling box is no fault; what lies beside it is. */
function faultsIn(scope: string): string[] {
  const SLACK_PX = 1.5;
  const root = document.querySelector(scope);
  const faults = new Set<string>();
  const seen = [];

  function add(element, text, box, isInk = false) {
    const { left, right } = box;
    let { top, bottom } = box;
    for (let parent = element; parent; parent = parent.parentElement) {
      const { overflowX, overflowY, position } = getComputedStyle(parent);
      const frame = parent.getBoundingClientRect();
      if (overflowX !== "visible" && (left < frame.left - SLACK_PX || right > frame.right + SLACK_PX))
        faults.add(`cut at the side: ${text}`);
      if (overflowY === "hidden" && (top < frame.top - SLACK_PX || bottom > frame.bottom + SLACK_PX))
        faults.add(`cut above or below: ${text}`);
      if (overflowY !== "visible") [top, bottom] = [Math.max(top, frame.top), Math.min(bottom, frame.bottom)];
      if (bottom - top < 3) return;
      if (position === "fixed") break;
    }
    const above = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    // A heading that sticks to the top of its scrolling box is meant to pass over the rest.
    for (let cover = above; cover && !cover.contains(element); cover = cover.parentElement)
      if (getComputedStyle(cover).position === "sticky") return;
    const isOwn = above && (above.contains(element) || element.contains(above) || above.matches("input"));
    if (!isOwn) faults.add(`covered: ${text}`);
    // A line's box is higher than its letters.
    const margin = isInk ? 0 : 0.15 * Math.min(box.height, box.width);
    seen.push({ text, left, right, top: top + margin, bottom: bottom - margin });
  }

  // The export's sample is meant to show only the start of each line.
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) &&
    !element.closest(".visually-hidden, select, pre.preview");
  for (const box of [...root.querySelectorAll("*")].filter(isShown)) {
    if (box.scrollWidth > box.clientWidth + SLACK_PX && getComputedStyle(box).overflowX === "auto")
      faults.add(`scrolls sideways: ${box.tagName} ${box.className}`);
  }
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const text = node.textContent.trim();
    if (!text || !isShown(node.parentElement)) continue;
    const range = new Range();
    range.selectNodeContents(node);
    for (const box of range.getClientRects()) if (box.width > 1) add(node.parentElement, text, box);
  }

  const ruler = document.createElement("canvas").getContext("2d");
  for (const control of root.querySelectorAll<HTMLSelectElement>("select, input[type=text]")) {
    if (!control.checkVisibility({ visibilityProperty: true })) continue;
    const style = getComputedStyle(control);
    const text =
      control.selectedOptions?.[0].text ?? (control.value || control.getAttribute("placeholder") || "");
    const arrowPx = control.selectedOptions ? 16 : 0;
    const roomPx = control.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
    ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    if (ruler.measureText(text).width + arrowPx > roomPx + SLACK_PX) faults.add(`cut in its field: ${text}`);
  }

  for (const canvas of root.querySelectorAll("canvas")) {
    const frame = canvas.getBoundingClientRect();
    const scale = frame.width / canvas.width;
    for (const { text, box } of canvas.texts ?? []) {
      if (text.includes("…")) faults.add(`shortened: ${text}`);
      const [x, y, width, height] = [box.left, box.top, box.width, box.height].map((px) => px * scale);
      add(canvas, text, new DOMRect(frame.left + x, frame.top + y, Math.abs(width), Math.abs(height)), true);
    }
  }

  for (const [i, a] of seen.entries()) {
    for (const b of seen.slice(0, i)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > SLACK_PX && down > SLACK_PX) faults.add(`overlap: ${a.text} | ${b.text}`);
    }
  }
  return [...faults];
}

export const textFaults = (page: Page, scope = "body"): Promise<string[]> => page.evaluate(faultsIn, scope);

/** Words that are broken or stick out, and lists or placeholders that are too narrow for what they show. */
export const misfitsIn = (box: Locator): Promise<string[]> =>
  box.evaluate((box) => {
    const { left, right } = box.getBoundingClientRect();
    const misfits = [];
    for (const element of box.querySelectorAll("label, legend, h2, button, th, td, p, summary span")) {
      if (!element.checkVisibility() || element.closest(".visually-hidden, figure")) continue;
      const own = element.getBoundingClientRect();
      const overflows = element.scrollWidth > element.clientWidth + 1 && element.clientWidth > 0;
      if (overflows || own.left < left || own.right > right) misfits.push(element.textContent);
    }
    const pen = document.createElement("canvas").getContext("2d");
    for (const control of box.querySelectorAll("select, input[type=text]")) {
      if (!control.checkVisibility()) continue;
      const { font, paddingLeft, paddingRight } = getComputedStyle(control);
      pen.font = font || "13px Inter";
      const text = control.selectedOptions?.[0].text ?? (control.value ? "" : control.placeholder);
      const arrow = control.selectedOptions ? 18 : 0;
      const room = control.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - arrow;
      if (pen.measureText(text).width > room + 1) misfits.push(text);
    }
    return misfits;
  });
