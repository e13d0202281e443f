/** The kinds of text that a report has, each with an estimate of its height. Sizes follow style.ts. */
import { textWidth } from "../presentation/figure/draw/text.ts";
import { h, plainText, type Content, type Html } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import { TEXT_WIDTH_PX } from "./options.ts";

const LINE_HEIGHT = 1.42;

/** `textWidth` errs on the wide side by about this much, and by more for the narrower Cyrillic letters. */
const WIDTH_SHARE = 0.95;
const NARROW_CYRILLIC = /[а-еёз-лн-ухцчъь-эя]/g;

export const widthOf = (content: Content, sizePx: number): number =>
  WIDTH_SHARE * textWidth(plainText(content).replace(NARROW_CYRILLIC, "a"), sizePx);

/** Each line loses about half a word at its end. */
export function heightOf(content: Content, sizePx: number, widthPx = TEXT_WIDTH_PX): number {
  const wholePx = widthOf(content, sizePx);
  return (wholePx <= widthPx ? 1 : Math.ceil(wholePx / (widthPx - 2 * sizePx))) * LINE_HEIGHT * sizePx;
}

/** By CSS class: the size of the type, the width that the text loses, and the height of padding and margins. */
const PARAGRAPHS = {
  plain: [12, 0, 6],
  aside: [12, 0, 6],
  "lead-in": [12, 0, 12],
  notes: [12, 0, 6],
  "notes line": [12, 0, 0],
  bullet: [12, 14, 2],
  warning: [12, 26, 18],
  finding: [12, 110, 5],
  headline: [12, 28, 24],
  "headline large": [15, 30, 30],
};

export const fixed = (html: Html, heightPx: number): Block => ({ html: () => html, heightPx });

/** A `title` stands above a headline, or beside a finding. */
export function paragraph(kind: keyof typeof PARAGRAPHS, content: Content, title?: string): Block {
  const [sizePx, insetPx, spacePx] = PARAGRAPHS[kind];
  const lines = kind === "finding" || title === undefined ? [content] : [title, content];
  const heightPx = lines.reduce<number>(
    (total, line) => total + heightOf(line, sizePx, TEXT_WIDTH_PX - insetPx),
    spacePx,
  );
  const html = h`<p class="${kind}">${title === undefined ? content : h`<b>${title}</b> <span>${content}</span>`}</p>`;
  return { ...fixed(html, heightPx), keepsNext: kind === "lead-in", splits: kind.startsWith("notes") };
}

export const heading = (number: number, title: string): Block => ({
  ...fixed(h`<h2><span>${number}</span> ${title}</h2>`, heightOf(title, 17.5, TEXT_WIDTH_PX - 25) + 30),
  keepsNext: true,
});

export const subheading = (title: string): Block => ({
  ...fixed(h`<h3>${title}</h3>`, heightOf(title, 13.5) + 16),
  keepsNext: true,
});

export const bullets = (items: Content[]): Block[] => items.map((item) => paragraph("bullet", item));

/** The user's own text, line for line. */
export const notes = (text: string): Block[] =>
  text
    .trim()
    .split(/\r\n?|\n/)
    .flatMap((line, i, lines) =>
      line.trim() === "" ? [] : paragraph(lines[i + 1]?.trim() ? "notes line" : "notes", line),
    );
