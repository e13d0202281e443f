/** Writes blocks as HTML. Where the pages break is left to the browser, by the rules in style.ts. */
import { sum } from "d3-array";
import type { Block } from "../presentation/block.ts";
import { legendOf } from "../presentation/figure/draw/legend.ts";
import { FONT_SIZE } from "../presentation/figure/draw/shapes.ts";
import { textWidth } from "../presentation/figure/draw/text.ts";
import { figureSvg } from "../presentation/figure/svg.ts";
import type { Figure } from "../presentation/figure/types.ts";
import { h, tableHtml, trusted, type Html } from "../presentation/html.ts";
import type { Table } from "../presentation/table.ts";
import { PX_PER_MM, TEXT } from "./options.ts";

/** The report has some markup of its own, such as formulas, and on page one a figure of a given height. */
export type Part = Block | Html | { figure: Figure; heightPx: number };

/** Figures are drawn larger and scaled down, which brings their lettering to the size of the captions. */
const FIGURE_SCALE = 0.86;
const FIGURE_WIDTH_PX = Math.round((TEXT.widthMm * PX_PER_MM) / FIGURE_SCALE);

/** A longer table may go on over a page break, under a repeated heading, with three rows or more on each side. */
const MOST_UNBROKEN_ROWS = 14;

export function legendLines(figure: Figure): number {
  const widthPx = sum(legendOf(figure), ({ label }) => 45 + textWidth(label, FONT_SIZE.label));
  return Math.min(6, Math.ceil(widthPx / (0.9 * FIGURE_WIDTH_PX)));
}

/** As drawn. A figure that does not fit leaves its height free at the foot of a page, so it is kept low. */
function figureHeightPx(figure: Figure): number {
  const rows = Math.ceil(figure.panels.filter(({ strip }) => !strip).length / 4);
  const hasStrips = figure.panels.some(({ strip }) => strip);
  return (rows > 1 ? Math.min(640, 165 * rows) : hasStrips ? 295 : 225) + 18 * legendLines(figure);
}

const caption = (label: string, { title, caption }: Figure | Table): Html =>
  h`<figcaption><b>${label}. ${title}.</b> ${caption}</figcaption>`;

/**
 * Makes a writer that numbers chapters, figures and tables in the order in which it is given them. For a figure
 * or a table that it has written already, it refers to that.
 */
export function partWriter(): (part: Part) => Html {
  let [chapters, figures, tables] = [0, 0, 0];
  const labels = new Map<string, string>();

  function once(item: Figure | Table, nextLabel: () => string, write: (label: string) => Html): Html {
    const key = JSON.stringify(item);
    const earlier = labels.get(key);
    if (earlier) return h`<p class="repeat"><b>${item.title}:</b> as in ${earlier}.</p>`;
    const label = nextLabel();
    labels.set(key, label);
    return write(label);
  }

  return (part) => {
    if ("markup" in part) return part;
    if ("warning" in part) return h`<p class="warning"><b>Warning.</b> ${part.warning.message}</p>`;
    if ("heading" in part) {
      return part.level === 3
        ? h`<h3>${part.heading}</h3>`
        : h`<h2><span>${++chapters}</span> ${part.heading}</h2>`;
    }
    if ("figure" in part) {
      const { figure } = part;
      const height = "heightPx" in part ? Math.floor(part.heightPx / FIGURE_SCALE) : figureHeightPx(figure);
      return once(
        figure,
        () => `Figure ${++figures}`,
        (label) =>
          h`<figure>${trusted(figureSvg(figure, { width: FIGURE_WIDTH_PX, height }))}${caption(label, figure)}</figure>`,
      );
    }
    if ("table" in part) {
      const { table } = part;
      const kind = table.rows.length > MOST_UNBROKEN_ROWS ? "table long" : "table";
      return once(
        table,
        () => `Table ${++tables}`,
        (label) => h`<figure class="${kind}">${caption(label, table)}${tableHtml(table)}</figure>`,
      );
    }
    const { message, role = "plain", title } = part;
    return h`<p class="${role}">${title === undefined ? message : h`<b>${title}</b> <span>${message}</span>`}</p>`;
  };
}

/** The user's own text, line for line. */
export const notes = (text: string): Html[] =>
  text
    .trim()
    .split(/\r\n?|\n/)
    .flatMap((line, i, lines) =>
      line.trim() === "" ? [] : h`<p class="${lines[i + 1]?.trim() ? "notes line" : "notes"}">${line}</p>`,
    );
