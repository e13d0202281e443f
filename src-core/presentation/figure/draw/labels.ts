import type { Box, Plot, TextShape } from "./shapes.ts";
import { shorten, textWidth } from "./text.ts";

export type Place = Pick<TextShape, "x" | "y" | "anchor" | "upright">;
type Lettering = Pick<TextShape, "size" | "fill" | "bold">;

/** How bad it is to set a label over an area. Infinity forbids it. */
export type Cost = (area: Box) => number;

const LONGEST_LABEL_PX = 260;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function areaOf({ x, y, anchor = "start", upright }: Place, length: number, size: number): Box {
  const [before, half] = [length * { start: 0, middle: 0.5, end: 1 }[anchor], 0.6 * size];
  return upright
    ? { left: x - half, right: x + half, top: y + before - length, bottom: y + before }
    : { left: x - before, right: x - before + length, top: y - half, bottom: y + half };
}

/** Sets the labels of one panel so that none covers another or leaves the plot. */
export class Labeller {
  readonly shapes: TextShape[] = [];
  private readonly taken: Box[] = [];

  constructor(private readonly plot: Plot) {}

  keepClear(x: number, y: number, reach: number): void {
    this.taken.push({ left: x - reach, right: x + reach, top: y - reach, bottom: y + reach });
  }

  /** Takes the first of the cheapest free places. With no free place the label is left out, and this gives false. */
  place(label: string, places: Place[], lettering: Lettering, costOf: Cost): boolean {
    const { box, palette } = this.plot;
    const size = lettering.size * (lettering.bold ? 1.08 : 1);
    const text = shorten(label, size, Math.min(box.right - box.left - 12, LONGEST_LABEL_PX));
    const length = textWidth(text, size);
    let best: { place: Place; area: Box; cost: number } | undefined;
    for (const place of places) {
      const area = areaOf(place, length, size);
      const isInside =
        area.left >= box.left && area.right <= box.right && area.top >= box.top && area.bottom <= box.bottom;
      if (!isInside || this.taken.some((other) => overlap(area, other))) continue;
      const cost = costOf(area);
      if (cost < (best?.cost ?? Infinity)) best = { place, area, cost };
      if (cost === 0) break;
    }
    if (!best) return false;
    this.taken.push(best.area);
    this.shapes.push({ text, ...best.place, ...lettering, halo: palette.surface });
    return true;
  }
}
