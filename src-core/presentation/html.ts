/** HTML in which a value is text unless it is marked as markup, so that users' text can never become markup. */
import { xmlText } from "./figure/draw/svg-shapes.ts";

export interface Html {
  markup: string;
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

/** Only for markup that the program itself has written. */
export const trusted = (markup: string): Html => ({ markup });

function markupOf(content: Content): string {
  if (content === false || content === null || content === undefined) return "";
  if (typeof content !== "object") return xmlText(String(content));
  return "markup" in content ? content.markup : content.map(markupOf).join("");
}

/** A template tag. It is not called `html`, because the formatter would then add spaces to the output. */
export const h = (parts: TemplateStringsArray, ...values: Content[]): Html =>
  trusted(parts.map((part, i) => part + markupOf(values[i])).join(""));

/** What a line should not be broken inside: a number with its unit, and the symbol that it is the value of. */
export const QUANTITY = /((?:(?:q0|σ0|σz) = )?[−+]?\d[\d.,]* (?:dB|cm|km|m|ns|[kMG]?Hz)(?!\p{L}))/u;
const SYMBOL = /(?<!\p{L})(q0|σ0|σz)(?![\p{L}\d])/u;

/** The program's own plain words, with q0 and σz as symbols. Not for users' text, which stays as it is. */
export const symbols = (text: string): Content =>
  text.split(SYMBOL).map((part, i) => (i % 2 ? h`${part[0]}<sub>${part[1]}</sub>` : part));

/** A generated sentence, with each number kept on one line with its unit. */
export const prose = (text: string): Content =>
  text.split(QUANTITY).map((part, i) => (i % 2 ? h`<span class="tied">${symbols(part)}</span>` : part));

/** The same with these names in italics, so that a name of many words is not taken for a part of the sentence. */
export function proseNaming(text: string, names: string[]): Content {
  const [name, ...others] = names.filter((item) => item.includes(" ")).sort((a, b) => b.length - a.length);
  if (name === undefined) return prose(text);
  return text.split(name).map((part, i) => [i > 0 && h`<i>${name}</i>`, proseNaming(part, others)]);
}

/** What a reader sees, near enough to judge its length. */
export const plainText = (content: Content): string =>
  markupOf(content)
    .replace(/<[^>]*>/g, "")
    .replace(/&\w+;/g, "&");
