import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { InputError } from "../../src-core/text/input-error.ts";
import { PAPERS, type Paper } from "../../src-core/report/options.ts";

export interface PdfOrder {
  projectPath: string;
  pdfPath: string;
  paper: Paper;
}

export type Launch =
  | { mode: "window"; projectPath: string | null }
  | ({ mode: "pdf" } & PdfOrder)
  | { mode: "help" }
  | { mode: "version" };

export const USAGE = `Usage: echobound-desktop [PROJECT]
       echobound-desktop --pdf OUT.pdf [--paper a4|letter] PROJECT

Opens the window, on PROJECT if one is given. With --pdf, writes the
project's report and exits without showing a window.

  --pdf <path>    write the report to this PDF file
  --paper <size>  a4 (the default) or letter
  --version       print the version
  --help          print this help

Exit status: 0 on success, 2 for bad input, 1 for anything else.`;

const OPTIONS = {
  pdf: { type: "string" },
  paper: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

/** A file manager may pass a file:// address in place of a path. */
const pathOf = (text: string, folder: string) =>
  text.startsWith("file://") ? fileURLToPath(text) : resolve(folder, text);

/** Switches that are not ours are Chromium's, and pass. `skipped` counts leading paths that name the app itself. */
export function readArguments(args: string[], folder: string, skipped = 0): Launch {
  const { values, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    allowPositionals: true,
  });
  if (values.help) return { mode: "help" };
  if (values.version) return { mode: "version" };
  const paths = positionals.slice(skipped).map((text) => pathOf(text, folder));
  const { pdf, paper: paperName } = values;
  if (pdf === undefined) {
    if (paperName !== undefined) throw new InputError("--paper goes with --pdf.");
    return { mode: "window", projectPath: paths.at(0) ?? null };
  }

  // The extension is required so that `--pdf PROJECT OUT`, the wrong way round, cannot overwrite a project.
  if (typeof pdf !== "string" || !/\.pdf$/i.test(pdf)) {
    throw new InputError("--pdf needs the file to write, ending in .pdf: --pdf OUT.pdf PROJECT");
  }
  if (paths.length !== 1) {
    throw new InputError(`--pdf needs one project file, and got ${paths.length}: --pdf OUT.pdf PROJECT`);
  }
  const paper = (Object.keys(PAPERS) as Paper[]).find(
    (name) => name.toLowerCase() === String(paperName ?? "a4").toLowerCase(),
  );
  if (!paper) throw new InputError("--paper must be a4 or letter.");
  return { mode: "pdf", projectPath: paths[0], pdfPath: resolve(folder, pdf), paper };
}
