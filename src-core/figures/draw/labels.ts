import type { Box, Plot, TextShape } from "./shapes.ts";
import { shorten, textWidth } from "./text.ts";

type Place = Pick<TextShape, "x" | "y" | "anchor">;
type Lettering = Pick<TextShape, "size" | "fill" | "bold">;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Sets the labels of one panel so that none covers another or leaves the plot, and few cover a curve. */
export class Labeller {
  readonly shapes: TextShape[] = [];
  private readonly taken: Box[] = [];
  private readonly plot: Plot;
  /** Pixels along the curves. */
  private readonly ink: [number, number][];

  constructor(plot: Plot, ink: [number, number][]) {
    this.plot = plot;
    this.ink = ink;
  }

  keepClear(x: number, y: number, reach: number): void {
    this.taken.push({ left: x - reach, right: x + reach, top: y - reach, bottom: y + reach });
  }

  /** Takes the first of the free places that covers the least ink. With no free place, the label is left out. */
  place(label: string, places: Place[], lettering: Lettering): void {
    const { box, palette } = this.plot;
    const size = lettering.size * (lettering.bold ? 1.08 : 1);
    const text = shorten(label, size, Math.min(box.right - box.left - 12, 300));
    const width = textWidth(text, size);
    let best: { place: Place; area: Box; covered: number } | undefined;
    for (const place of places) {
      const left = place.x - width * { start: 0, middle: 0.5, end: 1 }[place.anchor ?? "start"];
      const area = { left, right: left + width, top: place.y - 0.6 * size, bottom: place.y + 0.6 * size };
      if (area.left < box.left || area.right > box.right || area.top < box.top || area.bottom > box.bottom)
        continue;
      if (this.taken.some((other) => overlap(area, other))) continue;
      const covered = this.ink.filter(
        ([x, y]) => x > area.left - 2 && x < area.right + 2 && y > area.top - 2 && y < area.bottom + 2,
      ).length;
      if (!best || covered < best.covered) best = { place, area, covered };
      if (covered === 0) break;
    }
    if (!best) return;
    this.taken.push(best.area);
    this.shapes.push({ text, ...best.place, ...lettering, halo: palette.surface });
  }
}
