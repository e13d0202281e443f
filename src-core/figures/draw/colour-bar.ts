import { TIE_DB } from "../../constants.ts";
import type { GainMap } from "../types.ts";
import { bestGain, gridGains, winnerOf } from "./map-field.ts";
import { GAIN_LEVELS_DB, shadeOf } from "./map-shapes.ts";
import { boxPath, FONT_SIZE, type Plot, type Shape } from "./shapes.ts";
import { wrap } from "./text.ts";

/** The room that a panel with a map leaves to the right of its plot. */
export const COLOUR_BAR_PX = 104;

/** One step a shade. Above the tie, each rival that wins somewhere has a strip in its own colour. */
export function colourBar(map: GainMap, { box, palette }: Plot): Shape[] {
  const gains = gridGains(map);
  const best = gains.map((all) => bestGain(all) ?? 0);
  const reached = (sign: number): number =>
    GAIN_LEVELS_DB.filter((db) => best.some((gain) => sign * gain > db)).length;
  const [below, above] = [reached(-1), reached(1)];
  const winning = new Set(gains.map((all) => winnerOf(map, all)));
  const winners = map.rivals.filter((rival) => winning.has(rival));

  const [left, width] = [box.right + 14, 18];
  const stepPx = Math.min(44, (box.bottom - box.top) / (below + above + 1));
  const middle = (box.top + box.bottom) / 2;
  const foot = middle + (stepPx * (below + above + 1)) / 2;
  const edge = (step: number): number => foot - step * stepPx;
  const shapes: Shape[] = [];
  for (let level = 0; level < below; level++) {
    const path = boxPath({
      left,
      right: left + width,
      top: edge(below - level),
      bottom: edge(below - level - 1),
    });
    shapes.push({ path, fill: shadeOf(map.reference, level, palette) });
  }
  winners.forEach((rival, strip) => {
    const [from, to] = [strip, strip + 1].map((share) => left + (width * share) / winners.length);
    for (let level = 0; level < above; level++) {
      const path = boxPath({
        left: from,
        right: to,
        top: edge(below + level + 2),
        bottom: edge(below + level + 1),
      });
      shapes.push({ path, fill: shadeOf(rival, level, palette) });
    }
  });
  const outline = boxPath({ left, right: left + width, top: edge(below + above + 1), bottom: foot });
  shapes.push({ path: outline, stroke: palette.frame, width: 1 });

  const lettering = { x: left + width + 5, size: FONT_SIZE.small, fill: palette.muted };
  GAIN_LEVELS_DB.forEach((db, level) => {
    if (stepPx < 13 && level % 2 === 1) return;
    if (level <= below) shapes.push({ ...lettering, text: `−${db}`, y: edge(below - level) });
    if (level <= above && (db !== TIE_DB || stepPx >= 13)) {
      shapes.push({ ...lettering, text: `+${db}`, y: edge(below + level + 1) });
    }
  });
  wrap(map.label, FONT_SIZE.label, box.bottom - box.top, 2).forEach((text, line) => {
    const x = left + width + 50 + 14 * line;
    shapes.push({
      text,
      x,
      y: middle,
      size: FONT_SIZE.label,
      fill: palette.text,
      anchor: "middle",
      upright: true,
    });
  });
  return shapes;
}
