/** Fitting text without a font at hand. Widths are those of a wide sans-serif face, so they err on the safe side. */
import { sum } from "d3-array";

function emsOf(character: string): number {
  if (/\p{M}|\p{Cf}/u.test(character)) return 0;
  if (/[ijlI.,:;'|!]/.test(character)) return 0.29;
  if (/[ ftr()[\]/-]/.test(character)) return 0.37;
  if (/[mwMW%@…ЖШЩЮФМЫжшщюфмы]/.test(character)) return 0.95;
  if ((character.codePointAt(0) ?? 0) >= 0x2e80) return 1.1;
  if (/\d/.test(character)) return 0.64;
  if (/\p{Lu}/u.test(character)) return 0.72;
  return /[a-z]/.test(character) ? 0.59 : 0.66;
}

export const textWidth = (text: string, size: number): number => sum(text, emsOf) * size;

/** Cuts the middle out of a text that is too wide: long names often differ only at the end. */
export function shorten(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  const characters = [...text];
  let room = width / size - emsOf("…");
  let [head, tail] = [0, 0];
  for (;;) {
    const fromHead = head <= 2 * tail;
    room -= emsOf(characters[fromHead ? head : characters.length - 1 - tail]);
    if (room < 0) break;
    if (fromHead) head++;
    else tail++;
  }
  const start = characters.slice(0, head).join("");
  return `${start.trimEnd()}…${characters.slice(characters.length - tail).join("")}`;
}

/** Breaks at spaces. The last line allowed takes all the rest, shortened. */
export function wrap(text: string, size: number, width: number, maxLines: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \t\r\n]+/)) {
    const joined = `${lines.at(-1)} ${word}`;
    const stays = lines.length === maxLines || (lines.length > 0 && textWidth(joined, size) <= width);
    if (stays) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.map((line) => shorten(line, size, width));
}
