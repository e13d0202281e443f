/** What a report is made of: a flat run of blocks, which a page break may fall between but not inside. */
import { swatchShapes, SWATCH } from "../figures/draw/legend.ts";
import { svgShapes } from "../figures/draw/svg-shapes.ts";
import { LIGHT } from "../figures/style.ts";
import { figureSvg } from "../figures/svg.ts";
import type { Figure } from "../figures/types.ts";
import { h, prose, symbols, trusted, type Content, type Html } from "./html.ts";
import { PX_PER_MM, TEXT_WIDTH_MM } from "./options.ts";

/** Figures are drawn larger and scaled down, which brings their lettering to the size of the captions. */
const FIGURE_SCALE = 0.88;

/** A longer table may go on over a page break, under a repeated heading. */
const MOST_UNBROKEN_ROWS = 9;

export interface Column {
  heading: Content;
  unit?: string;
  /** Words are set to the left, and numbers to the right. */
  words?: boolean;
}

export interface Row {
  cells: Content[];
  strong?: boolean;
}

export interface Table {
  title: string;
  caption?: string;
  columns: Column[];
  rows: Row[];
}

export const subheading = (title: string): Html => h`<h3>${title}</h3>`;

export const bullets = (items: Content[]): Html[] => items.map((item) => h`<p class="bullet">${item}</p>`);

/** The user's own text, line for line. */
export const notes = (text = ""): Html[] =>
  text
    .trim()
    .split(/\r\n?|\n/)
    .flatMap((line, i, lines) =>
      line.trim() === "" ? [] : h`<p class="${lines[i + 1]?.trim() ? "notes line" : "notes"}">${line}</p>`,
    );

/** A waveform's name behind a piece of its curve. */
export function waveformName(label: string, waveformIndex: number): Html {
  const line = trusted(svgShapes(swatchShapes({ mark: "line", waveformIndex }, LIGHT)));
  return h`<span class="waveform"><svg viewBox="0 0 ${SWATCH.width} ${SWATCH.height}" aria-hidden="true">${line}</svg><span>${label}</span></span>`;
}

function tableElement({ columns, rows }: Table): Html {
  const kind = (i: number): string => (columns[i].words ? "words" : "number");
  const head = columns.map(
    ({ heading, unit }, i) =>
      h`<th class="${kind(i)}" scope="col">${typeof heading === "string" ? symbols(heading) : heading}${unit && h` <small>${unit}</small>`}</th>`,
  );
  const body = rows.map(({ cells, strong }) => {
    const row = cells.map((cell, i) => h`<td class="${kind(i)}">${cell}</td>`);
    return strong ? h`<tr class="strong">${row}</tr>` : h`<tr>${row}</tr>`;
  });
  return h`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

/** Makes the numbered blocks, and numbers them in the order in which they are made. */
export class Numbering {
  private sections = 0;
  private figures = 0;
  private tables = 0;

  heading(title: string): Html {
    return h`<h2><span>${++this.sections}</span> ${title}</h2>`;
  }

  /** `heightPx` is the drawing's height on the page. */
  figure(figure: Figure, heightPx: number): Html {
    const [width, height] = [TEXT_WIDTH_MM * PX_PER_MM, heightPx].map((px) => Math.round(px / FIGURE_SCALE));
    const caption = h`<b>Figure ${++this.figures}. ${figure.title}.</b> ${prose(figure.caption)}`;
    return h`<figure>${trusted(figureSvg(figure, { width, height }))}<figcaption>${caption}</figcaption></figure>`;
  }

  table(table: Table): Html {
    const caption = h`<b>Table ${++this.tables}. ${table.title}.</b> ${prose(table.caption ?? "")}`;
    const kind = table.rows.length > MOST_UNBROKEN_ROWS ? "table long" : "table";
    return h`<figure class="${kind}"><figcaption>${caption}</figcaption>${tableElement(table)}</figure>`;
  }
}
