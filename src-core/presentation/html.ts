/** HTML in which a value is text unless it is marked as markup, so that users' text can never become markup. */
import { SWATCH, swatchShapes } from "./figure/draw/legend.ts";
import { svgShapes, xmlText } from "./figure/draw/svg-shapes.ts";
import { LIGHT } from "./figure/style.ts";
import type { Mark, Marked } from "./message.ts";
import type { Table } from "./table.ts";

export interface Html {
  markup: string;
}

/** Every Message is one too. */
export type Content = Html | Marked | string | number | false | null | undefined | readonly Content[];

/** Only for markup that the program itself has written. */
export const trusted = (markup: string): Html => ({ markup });

const ELEMENTS: Record<Mark, (text: Content) => Html> = {
  quantity: (text) => h`<span class="quantity">${text}</span>`,
  subscript: (text) => h`<sub>${text}</sub>`,
  name: (text) => h`<i>${text}</i>`,
  strong: (text) => h`<b>${text}</b>`,
  aside: (text) => h`<small>${text}</small>`,
};

function markupOf(content: Content): string {
  if (content === false || content === null || content === undefined) return "";
  if (typeof content !== "object") return xmlText(String(content));
  if ("mark" in content) return ELEMENTS[content.mark](content.text).markup;
  return "markup" in content ? content.markup : content.map(markupOf).join("");
}

/** A template tag. It is not called `html`, because the formatter would then add spaces to the output. */
export const h = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  trusted(parts.map((part, i) => part + markupOf(values[i])).join(""));

/** A waveform's name behind a piece of its curve. */
function withSwatch(label: Content, waveformIndex: number): Html {
  const line = trusted(svgShapes(swatchShapes({ mark: "line", marked: true, waveformIndex }, LIGHT)));
  const swatch = h`<svg viewBox="0 0 ${SWATCH.width} ${SWATCH.height}" aria-hidden="true">${line}</svg>`;
  return h`<span class="waveform">${swatch}<span>${label}</span></span>`;
}

/** Without the title and the caption, which the report numbers. */
export function tableHtml({ columns, rows }: Table): Html {
  const kind = (i: number): string => (columns[i].words ? "words" : "number");
  const head = columns.map(
    ({ heading, unit }, i) =>
      h`<th class="${kind(i)}" scope="col">${heading}${unit && h` <small>${unit}</small>`}</th>`,
  );
  const body = rows.map(({ cells, strong, waveformIndex }) => {
    const row = cells.map((cell, i) => {
      const content = i === 0 && waveformIndex !== undefined ? withSwatch(cell, waveformIndex) : cell;
      return h`<td class="${kind(i)}">${content}</td>`;
    });
    return strong ? h`<tr class="strong">${row}</tr>` : h`<tr>${row}</tr>`;
  });
  return h`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}
