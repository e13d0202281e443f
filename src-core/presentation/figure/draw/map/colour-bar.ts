import { axisName, boxPath, FONT_SIZE, type Plot, type Shape } from "../shapes.ts";
import { wrap } from "../text.ts";
import type { ColourBar } from "./types.ts";

/** The room that a panel with a map leaves to the right of its plot. */
export const COLOUR_BAR_PX = 108;

export function colourBar({ label, steps, edges }: ColourBar, { box, palette }: Plot): Shape[] {
  const [left, width] = [box.right + 14, 18];
  const stepPx = Math.min(44, (box.bottom - box.top) / steps.length);
  const middle = (box.top + box.bottom) / 2;
  const edgeAt = (edge: number): number => middle + (steps.length / 2 - edge) * stepPx;

  const shapes: Shape[] = steps.flatMap((colours, step) =>
    colours.map((fill, strip) => {
      const [from, to] = [strip, strip + 1].map((share) => left + (width * share) / colours.length);
      return { path: boxPath({ left: from, right: to, top: edgeAt(step + 1), bottom: edgeAt(step) }), fill };
    }),
  );
  const outline = boxPath({ left, right: left + width, top: edgeAt(steps.length), bottom: edgeAt(0) });
  shapes.push({ path: outline, stroke: palette.frame, width: 1 });
  const every = Math.ceil(12 / stepPx);
  edges.forEach((text, edge) => {
    if (text === "" || edge % every !== 0) return;
    shapes.push({ text, x: left + width + 5, y: edgeAt(edge), size: FONT_SIZE.small, fill: palette.muted });
  });
  wrap(label, FONT_SIZE.label, box.bottom - box.top, 2).forEach((text, line) => {
    shapes.push({ ...axisName(text, left + width + 52 + 14 * line, middle, palette), upright: true });
  });
  return shapes;
}
