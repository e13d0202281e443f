import { legendOf, SWATCH } from "../presentation/figure/draw/legend.ts";
import { FONT_SIZE } from "../presentation/figure/draw/shapes.ts";
import { textWidth } from "../presentation/figure/draw/text.ts";
import { figureSvg } from "../presentation/figure/svg.ts";
import type { Figure } from "../presentation/figure/types.ts";
import { heightOf } from "./blocks.ts";
import { h, prose, trusted } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import { TEXT_WIDTH_PX } from "./options.ts";

/** Figures are drawn larger and scaled down, which brings their lettering to the size of the captions. */
const SCALE = 0.88;
const WIDTH = Math.round(TEXT_WIDTH_PX / SCALE);

const LEGEND_LINE_PX = 16;
const MOST_LEGEND_LINES = 6;

function legendHeightPx(figure: Figure): number {
  let [lines, used] = [0, Infinity];
  for (const { label } of legendOf(figure)) {
    const width = SWATCH.width + 20 + textWidth(label, FONT_SIZE.label);
    [lines, used] = used + width > WIDTH ? [lines + 1, width] : [lines, used + width];
  }
  return Math.min(lines, MOST_LEGEND_LINES) * LEGEND_LINE_PX;
}

function naturalPlotsPx({ panels }: Figure): number {
  const rows = Math.ceil(panels.length / 3);
  if (rows > 1) return Math.min(560, 155 * rows);
  return panels.length === 1 && !panels[0].map ? 205 : 235;
}

export function figureBlock(number: number, figure: Figure, plotsPx = naturalPlotsPx(figure)): Block {
  const caption = h`<b>Figure ${number}. ${figure.title}.</b> ${prose(figure.caption)}`;
  const legendPx = legendHeightPx(figure);
  return {
    heightPx: legendPx + heightOf(caption, 10.5) + 20,
    // A legend that would dwarf its plots has its names cut short.
    plotsPx: Math.max(plotsPx, 3 * legendPx),
    html(fittedPx) {
      const svg = figureSvg(figure, { width: WIDTH, height: Math.round((legendPx + fittedPx) / SCALE) });
      return h`<figure>${trusted(svg)}<figcaption>${caption}</figcaption></figure>`;
    },
  };
}
