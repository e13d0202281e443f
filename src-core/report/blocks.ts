/** Writes blocks as HTML. Where the pages break is left to the browser, by the rules in style.ts. */
import type { Block } from "../presentation/block.ts";
import { legendOf } from "../presentation/figure/draw/legend.ts";
import { figureSvg } from "../presentation/figure/svg.ts";
import type { Figure } from "../presentation/figure/types.ts";
import { h, tableHtml, trusted, type Html } from "../presentation/html.ts";
import type { Table } from "../presentation/table.ts";
import { PX_PER_MM, TEXT } from "./options.ts";

/** The report has some markup of its own, such as formulas. */
export type Part = Block | Html;

/** Figures are drawn larger and scaled down, which brings their lettering to the size of the captions. */
const FIGURE_WIDTH_PX = Math.round((TEXT.widthMm * PX_PER_MM) / 0.88);

/** About as tall as a figure. A longer table may go on over a page break, under a repeated heading. */
const MOST_UNBROKEN_ROWS = 14;

function figureHeightPx(figure: Figure): number {
  const rows = Math.ceil(figure.panels.length / 3);
  const legendLines = Math.min(6, Math.ceil(legendOf(figure).length / 4));
  return (rows > 1 ? Math.min(640, 185 * rows) : 280) + 18 * legendLines;
}

const caption = (label: string, { title, caption }: Figure | Table): Html =>
  h`<figcaption><b>${label}. ${title}.</b> ${caption}</figcaption>`;

/** Makes a writer that numbers chapters, figures and tables in the order in which it is given them. */
export function partWriter(): (part: Part) => Html {
  let [chapters, figures, tables] = [0, 0, 0];
  return (part) => {
    if ("markup" in part) return part;
    if ("warning" in part) return h`<p class="warning"><b>Warning.</b> ${part.warning.message}</p>`;
    if ("heading" in part) {
      return part.level === 3
        ? h`<h3>${part.heading}</h3>`
        : h`<h2><span>${++chapters}</span> ${part.heading}</h2>`;
    }
    if ("figure" in part) {
      const svg = figureSvg(part.figure, { width: FIGURE_WIDTH_PX, height: figureHeightPx(part.figure) });
      return h`<figure>${trusted(svg)}${caption(`Figure ${++figures}`, part.figure)}</figure>`;
    }
    if ("table" in part) {
      const kind = part.table.rows.length > MOST_UNBROKEN_ROWS ? "table long" : "table";
      return h`<figure class="${kind}">${caption(`Table ${++tables}`, part.table)}${tableHtml(part.table)}</figure>`;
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
