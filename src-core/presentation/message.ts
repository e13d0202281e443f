/** Words for people, as plain data. They are written once, and the terminal, the report and the window each set them. */
import { withUnit } from "../text/format.ts";

/**
 * - `quantity`: a number and its unit, which no line break may part.
 * - `name`: a name of several words, which could be taken for a part of the sentence.
 * - `aside`: what matters less than the text beside it.
 */
export type Mark = "quantity" | "subscript" | "name" | "strong" | "aside";

export interface Marked {
  mark: Mark;
  text: Message;
}

/** A string stays exactly as it is, so a user's text is safe in one. */
export type Message = string | Marked | readonly Message[];

/** What qualifies a result. Its code is public, and so is its message as plain text. */
export interface Warning<Text = Message> {
  code: string;
  message: Text;
}

export function plainText(message: Message): string {
  if (typeof message === "string") return message;
  return "mark" in message ? plainText(message.text) : message.map(plainText).join("");
}

/** As JSON and the library give it. Whatever else a warning carries is for the window. */
export const plainWarning = ({ code, message }: Warning): Warning<string> => ({
  code,
  message: plainText(message),
});

/** The source spells the symbols as the terminal prints them. */
const SYMBOL = /(?<=\bq|σ)([0z])\b/;

/** The program's own words, with the subscripts of q0, σ0 and σz marked. Not for a user's text. */
export function symbols(words: string): Message {
  const parts = words.split(SYMBOL);
  return parts.length === 1 ? words : parts.map((text, i) => (i % 2 ? { mark: "subscript", text } : text));
}

/**
 * A template tag for a sentence: say`${name(label)} needs ${quantity("3.0", "dB")} more.` It may run over several
 * lines, whose breaks count as spaces, and a value that is false or absent adds nothing.
 */
export const say = (
  words: TemplateStringsArray,
  ...values: (Message | number | false | null | undefined)[]
): Message =>
  words.flatMap((part, i) => {
    const value = values[i];
    const both = [symbols(part.replace(/\s*\n\s*/g, " ")), typeof value === "number" ? String(value) : value];
    return both.filter((message): message is Message => !!message);
  });

/** "320 MHz", or with a symbol "σz = 2 m". `number` is formatted already. */
export const quantity = (number: string | number, unit: string, symbol?: string): Message => ({
  mark: "quantity",
  text: say`${symbol && symbols(`${symbol} = `)}${withUnit(String(number), unit)}`,
});

export const name = (text: string): Message => (text.includes(" ") ? { mark: "name", text } : text);
export const strong = (text: Message): Message => ({ mark: "strong", text });
export const aside = (text: Message): Message => ({ mark: "aside", text });

/** Leaves out what is false or absent. */
export const joined = (parts: (Message | false | null | undefined)[], separator = " "): Message =>
  parts.flatMap((part) => (part ? [separator, part] : [])).slice(1);

/** "a", "a and b", "a, b and c". */
export const list = (items: Message[], conjunction = "and"): Message =>
  joined([items.length > 1 && joined(items.slice(0, -1), ", "), items.at(-1)], ` ${conjunction} `);
