/** Text laid out for a terminal. Whatever passes through here is safe to print, whoever typed it. */

const LINE_WIDTH = 100;

const COLUMN_GAP = "  ";

/** Control characters could move the cursor or recolour the screen; direction marks could reorder a line's numbers. */
const UNPRINTABLE = /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6\u{1F300}-\u{1FAFF}\u{20000}-\u{3FFFD}]/u;

const printable = (text: string): string => text.replace(/\s+/g, " ").replace(UNPRINTABLE, "\uFFFD");

function cellsOf(character: string): number {
  if (character < "\u0300" || character === "−") return 1;
  return ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
}

export const widthOf = (text: string): number =>
  Array.from(text).reduce((width, character) => width + cellsOf(character), 0);

/** The longest start of `text` that is at most `width` wide. */
function head(text: string, width: number): string {
  let kept = "";
  let room = width;
  for (const character of text) {
    if ((room -= cellsOf(character)) < 0) break;
    kept += character;
  }
  return kept;
}

/** Cuts out the middle, since names that start alike often differ at the end. */
function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const reversed = (part: string): string => Array.from(part).reverse().join("");
  const end = reversed(head(reversed(text), Math.floor((width - 1) / 3)));
  return `${head(text, width - 1 - widthOf(end))}…${end}`;
}

/** Wraps at spaces, but not between a number and its unit. Later lines are indented as far as `lead` reaches. */
export function paragraph(text: string, lead = ""): string[] {
  const room = LINE_WIDTH - lead.length;
  const lines = [""];
  for (let word of printable(text).split(/ (?!(?:dB|cm|m|MHz|GHz|Hz)\b|=)(?<!= )/)) {
    const line = lines[lines.length - 1];
    if (line !== "" && widthOf(`${line} ${word}`) <= room) {
      lines[lines.length - 1] += ` ${word}`;
      continue;
    }
    if (line === "") lines.pop();
    for (; widthOf(word) > room; word = word.slice(lines[lines.length - 1].length))
      lines.push(head(word, room));
    lines.push(word);
  }
  return lines.map((line, index) => (index === 0 ? lead : " ".repeat(lead.length)) + line);
}

/** Indented columns. Those in `textColumns` are flush left and give way where the line is too long; the rest are numbers. */
export function columns(rows: string[][], textColumns: number[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => widthOf(row[column]))));
  const total = (): number => widths.reduce((sum, width) => sum + width + COLUMN_GAP.length, 0);
  while (total() > LINE_WIDTH) {
    const widest = textColumns.reduce((a, b) => (widths[b] > widths[a] ? b : a));
    if (widths[widest] <= 1) break;
    widths[widest]--;
  }
  return cells.map((row) =>
    row
      .map((cell, column) => {
        const text = shortened(cell, widths[column]);
        const padding = " ".repeat(widths[column] - widthOf(text));
        return COLUMN_GAP + (textColumns.includes(column) ? text + padding : padding + text);
      })
      .join("")
      .trimEnd(),
  );
}
