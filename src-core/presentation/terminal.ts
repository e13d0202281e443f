/** Text laid out for a terminal. Whatever passes through here is safe to print, whoever typed it. */
import { joined, plainText, say, type Message, type Warning } from "./message.ts";
import type { Block } from "./block.ts";
import type { Table } from "./table.ts";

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

const NO_BREAK = "\u00A0";

/** No line may break inside a quantity. */
function breakable(message: Message): string {
  if (typeof message === "string") return printable(message);
  if (!("mark" in message)) return message.map(breakable).join("");
  return breakable(message.text).replaceAll(" ", message.mark === "quantity" ? NO_BREAK : " ");
}

/** Later lines are indented as far as `lead` reaches. */
function paragraph(message: Message, lead = ""): string[] {
  const room = LINE_WIDTH - lead.length;
  const lines = [""];
  for (const piece of breakable(message).split(/ +/)) {
    let word = piece.replaceAll(NO_BREAK, " ");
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
function columns(rows: string[][], textColumns: number[]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => widthOf(row[column]))));
  const total = (): number => widths.reduce((sum, width) => sum + width + COLUMN_GAP.length, 0);
  while (total() > LINE_WIDTH && textColumns.length > 0) {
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

/** Units go on a line of their own, which keeps the columns narrow. */
function tableLines(table: Table): string[] {
  const header = [table.columns.map(({ heading }) => heading), table.columns.map(({ unit = "" }) => unit)];
  const rows = [...header, ...table.rows.map(({ cells }) => cells)].map((cells) => cells.map(plainText));
  const textColumns = table.columns.flatMap(({ words }, i) => (words ? [i] : []));
  return [
    ...paragraph(joined([table.title, table.caption], ". ")),
    ...columns(rows, textColumns).filter((line) => line !== ""),
  ];
}

const warningText = ({ code, message }: Warning): Message => say`${message} [${code}]`;

/** For standard error: CSV has no place for the warnings, and the numbers must not go without them. */
export const warningsText = (scenarios: { id: string; warnings: Warning[] }[]): string =>
  scenarios
    .flatMap(({ id, warnings }) =>
      warnings.flatMap((warning) => paragraph(say`${id}: ${warningText(warning)}`, "warning: ")),
    )
    .map((line) => `${line}\n`)
    .join("");

const RULES = { 1: "=", 2: "-" };

const isListed = (block: Block): boolean =>
  "role" in block && (block.role === "bullet" || block.role === "finding");

function blockLines(block: Block): string[] {
  if ("table" in block) return tableLines(block.table);
  if ("warning" in block) return paragraph(warningText(block.warning), "  ! ");
  if ("message" in block) return paragraph(block.message, isListed(block) ? "  - " : "");
  if ("figure" in block) return [];
  const lines = paragraph(block.heading);
  return block.level === 3 ? lines : [...lines, RULES[block.level].repeat(Math.max(...lines.map(widthOf)))];
}

/** An empty line parts the blocks, but not the items of a list. Figures are left out. */
export function terminalText(blocks: Block[]): string {
  const groups: string[][] = [];
  blocks.forEach((block, i) => {
    const follows = (test: (other: Block) => boolean): boolean => i > 0 && test(block) && test(blocks[i - 1]);
    if (!follows(isListed) && !follows((other) => "warning" in other))
      groups.push("warning" in block ? ["Warnings"] : []);
    groups[groups.length - 1].push(...blockLines(block));
  });
  return groups.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}
