import { max, sum } from "d3-array";
import { SWATCH, swatchShapes } from "../presentation/figure/draw/legend.ts";
import { svgShapes } from "../presentation/figure/draw/svg-shapes.ts";
import { LIGHT } from "../presentation/figure/style.ts";
import { heightOf, widthOf } from "./blocks.ts";
import { h, prose, symbols, trusted, type Content, type Html } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import { TEXT_WIDTH_PX } from "./options.ts";

export interface Column {
  heading: Content;
  unit?: string;
  /** Words are set to the left and may wrap; numbers are set to the right. */
  words?: boolean;
}

export interface Row {
  cells: Content[];
  strong?: boolean;
  /** Whether a number has a second line under it. */
  tall?: boolean;
}

export interface Table {
  title: string;
  caption: string;
  columns: Column[];
  rows: Row[];
}

/** A longer table may go on over a page break, under a repeated heading. */
const MOST_UNBROKEN_PX = 340;

const [TYPE_PX, CELL_PADDING_PX, SWATCH_PX] = [11, 14, 32];

/** A waveform's name behind a piece of its curve. */
export function waveformName(label: string, waveformIndex: number): Html {
  const line = trusted(svgShapes(swatchShapes({ mark: "line", marked: true, waveformIndex }, LIGHT)));
  const swatch = h`<svg viewBox="0 0 ${SWATCH.width} ${SWATCH.height}" aria-hidden="true">${line}</svg>`;
  return h`<span class="waveform">${swatch}<span>${label}</span></span>`;
}

/** As a browser does, gives the numbers what they need and shares the rest among the words by their length. */
function estimatedHeight({ columns, rows }: Table): number {
  const widest = columns.map(
    ({ heading, unit }, i) =>
      CELL_PADDING_PX +
      (max([heading, unit, ...rows.map(({ cells, tall }) => (tall && i > 0 ? "" : cells[i]))], (cell) =>
        widthOf(cell, TYPE_PX),
      ) ?? 0),
  );
  const needed = (words: boolean): number => sum(widest.filter((_, i) => !!columns[i].words === words));
  const share = (TEXT_WIDTH_PX - (columns[0].words ? SWATCH_PX : 0) - needed(false)) / needed(true);
  const rowPx = (cells: Content[], tall?: boolean): number => {
    const heights = cells.map((cell, i) =>
      columns[i].words
        ? heightOf(cell, TYPE_PX, Math.max(i === 0 ? 118 : 60, share * widest[i] - CELL_PADDING_PX))
        : 0,
    );
    return Math.max(tall ? 29 : 15, ...heights) + 7;
  };
  const headPx = rowPx(
    columns.map(({ heading }) => heading),
    columns.some(({ unit }) => unit),
  );
  return headPx + sum(rows, ({ cells, tall }) => rowPx(cells, tall));
}

function tableElement({ columns, rows }: Table): Html {
  const kind = (i: number): string => (columns[i].words ? "words" : "number");
  const head = columns.map(({ heading, unit }, i) => {
    const name = typeof heading === "string" ? symbols(heading) : heading;
    return h`<th class="${kind(i)}" scope="col">${name}${unit && h` <small>${unit}</small>`}</th>`;
  });
  const body = rows.map(({ cells, strong }) => {
    const row = cells.map((cell, i) => h`<td class="${kind(i)}">${cell}</td>`);
    return strong ? h`<tr class="strong">${row}</tr>` : h`<tr>${row}</tr>`;
  });
  return h`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

export function tableBlock(number: number, table: Table): Block {
  const caption = h`<b>Table ${number}. ${table.title}.</b> ${prose(table.caption)}`;
  const heightPx = heightOf(caption, 10.5) + estimatedHeight(table) + 21;
  const splits = heightPx > MOST_UNBROKEN_PX;
  const html = h`<figure class="${splits ? "table long" : "table"}"><figcaption>${caption}</figcaption>${tableElement(table)}</figure>`;
  return { heightPx, splits, html: () => html };
}
