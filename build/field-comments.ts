/** Copies each field's line of help into the published types, where an editor shows it. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Field, Fields } from "../src-core/fields/field.ts";

const INDENT = 4;

function fieldsWithin(field: Field | undefined): Fields {
  if (field?.type === "list") return fieldsWithin(field.item);
  return field?.type === "group" ? field.fields : {};
}

/** tsc writes a declaration's type one key to a line, indented by its depth. */
function commented(types: string, declarations: Record<string, unknown>): string {
  const atDepth: Fields[] = [];
  return types.replace(
    /^(?:export )?declare const (\w+)|^( +)(\w+)\??:/gm,
    (line, name?: string, indent = "", key = "") => {
      const depth = String(indent).length / INDENT;
      const field = name ? undefined : atDepth[depth - 1]?.[key as string];
      atDepth[depth] = name ? ((declarations[name] ?? {}) as Fields) : fieldsWithin(field);
      if (!field?.help) return line;
      const fallback = "default" in field ? JSON.stringify(field.default) : field.absent;
      return `${indent}/** ${field.name}. ${field.help}${fallback ? ` Default: ${fallback}.` : ""} */\n${line}`;
    },
  );
}

export async function commentFields(typesFolder: string): Promise<void> {
  // Only now, since the declarations import the kernels, which the build makes.
  const declarations = await import("../src-core/scenario/fields/scenario.ts");
  const path = join(typesFolder, "scenario", "fields", "scenario.d.ts");
  writeFileSync(path, commented(readFileSync(path, "utf8"), declarations));
}
