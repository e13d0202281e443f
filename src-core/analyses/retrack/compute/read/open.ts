import { chooseSheet, sheetNotes } from "../../../../text/arrays/sheets.ts";
import { InputError } from "../../../../text/input-error.ts";
import type { InputFile } from "../../../input-file.ts";
import type { RunJob } from "../../../job.ts";
import type { RetrackPlan } from "../plan.ts";
import { arraySource } from "./array.ts";
import type { EchoSource } from "./source.ts";
import { tableSource } from "./table.ts";

function fileOfText(text: string): InputFile {
  const bytes = new TextEncoder().encode(text);
  let next = 0;
  return {
    size: bytes.length,
    read(into, position) {
      const part = bytes.subarray(position ?? next, (position ?? next) + into.length);
      into.set(part);
      if (position === null) next += part.length;
      return Promise.resolve(part.length);
    },
  };
}

export async function openEchoes(file: InputFile, plan: RetrackPlan, runJob: RunJob): Promise<EchoSource> {
  if (file.arrays) return arraySource(file.arrays, plan);
  if (file.sheets) {
    const sheet = chooseSheet(file.sheets, plan.variable);
    const source = await tableSource(fileOfText(sheet.text), plan, runJob);
    return { ...source, notes: [...sheetNotes(sheet, "--variable"), ...source.notes] };
  }
  if (plan.variable === undefined) return tableSource(file, plan, runJob);
  throw new InputError("A variable is named, but this is a table of text, which has none. Leave it out.");
}
