import { checkProject } from "../check.ts";
import { checkProjectSize } from "./read.ts";
import type { Project } from "../types.ts";

/** A fixed count, so that changing one number in a long column changes one line. */
const NUMBERS_PER_LINE = 10;

const isPlain = (value: unknown): boolean => typeof value !== "object";

function listText(items: unknown[], indent: string): string {
  const inner = `${indent}  `;
  const texts = items.map((item) => valueText(item, inner));
  const perLine = items.every(isPlain) ? NUMBERS_PER_LINE : 1;
  if (perLine > 1 && items.length <= perLine) return `[${texts.join(", ")}]`;
  const lines: string[] = [];
  for (let i = 0; i < texts.length; i += perLine) lines.push(inner + texts.slice(i, i + perLine).join(", "));
  return `[\n${lines.join(",\n")}\n${indent}]`;
}

function objectText(object: object, indent: string): string {
  const inner = `${indent}  `;
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  const fields = entries.map(([key, value]) => `"${key}": ${valueText(value, inner)}`);
  if (fields.length === 0) return "{}";
  // An axis, or a waveform without a table, is one thought and takes one line.
  const isOneLine = ("step" in object || "kind" in object) && entries.every(([, value]) => isPlain(value));
  return isOneLine ? `{ ${fields.join(", ")} }` : `{\n${inner}${fields.join(`,\n${inner}`)}\n${indent}}`;
}

function valueText(value: unknown, indent: string): string {
  if (Array.isArray(value)) return listText(value, indent);
  return isPlain(value) ? JSON.stringify(value) : objectText(value as object, indent);
}

/**
 * The text of a project file. The same project always gives the same text, whatever the order of its keys.
 * Throws an InputError rather than write what could not be read back.
 */
export function projectText(project: Project): string {
  const text = `${valueText(checkProject(project), "")}\n`;
  checkProjectSize(new TextEncoder().encode(text).length);
  return text;
}
