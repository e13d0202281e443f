import { InvalidArgumentError, type Command } from "commander";
import { InputError } from "../../src-core/text/input-error.ts";
import { wrongChoice } from "../../src-core/fields/schema.ts";
import { PAPERS, type Paper } from "../../src-core/report/options.ts";
import { ALL_SECTIONS, SECTIONS } from "../../src-core/report/sections.ts";
import { withThreads } from "../engine/threads.ts";
import { makeReport } from "../printing/report.ts";
import { jobsOption, outOption } from "./options.ts";
import { writeOutput } from "./output.ts";
import { withProgress } from "./progress.ts";
import { loadProject } from "../files/read.ts";

interface Flags {
  out?: string;
  paper?: Paper;
  sections?: string[];
  jobs?: number;
}

const HELP = `
Sections (page one, the warnings and the assumptions are always there):
${SECTIONS.map(({ id, title }) => `  ${id.padEnd(12)}${title}`).join("\n")}

Examples:
  echobound report examples/paper.echobound --out report.html
  echobound report my.echobound --out brief.html --paper letter --sections inputs,method`;

function oneOf<Choice extends string>(text: string, choices: Choice[]): Choice {
  const names = choices.map((name) => name.toLowerCase());
  const index = names.indexOf(text.trim().toLowerCase());
  if (index < 0) throw new InvalidArgumentError(wrongChoice(text, names));
  return choices[index];
}

const sectionsIn = (text: string): string[] =>
  text === "none" ? [] : text.split(",").map((name) => oneOf(name, ALL_SECTIONS));

async function report(path: string, { out, paper, sections, jobs }: Flags): Promise<void> {
  if (out === undefined && process.stdout.isTTY)
    throw new InputError("Name the file to write: --out report.html");
  if (/\.pdf$/i.test(out ?? "")) {
    throw new InputError(
      `--out ${out}: This command writes HTML. For a PDF, run echobound-desktop --pdf ${out} ${path}`,
    );
  }
  const project = loadProject(path);
  await writeOutput({ out, inputs: [path] }, () =>
    withProgress("Computing", (onProgress) =>
      withThreads(jobs, (runJob) => makeReport({ project, paper, sections }, { runJob, onProgress })),
    ),
  );
}

export function define(command: Command): void {
  command
    .summary("write a report for a design review")
    .description("Write a project's report as one self-contained HTML file, laid out for print.")
    .argument("<project>", "a .echobound file")
    .addOption(outOption("the HTML file to write"))
    .option("--paper <size>", "a4 (the default) or letter", (text) =>
      oneOf(text, Object.keys(PAPERS) as Paper[]),
    )
    .option(
      "--sections <list>",
      "the sections to include, with commas between, or none (default: all)",
      sectionsIn,
    )
    .addOption(jobsOption())
    .addHelpText("after", HELP)
    .action(report);
}
