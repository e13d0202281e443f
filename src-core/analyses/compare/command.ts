import type { Command } from "commander";
import { resultsCsv, resultsJsonPieces } from "./present/export.ts";
import { runStudy } from "./compute/run.ts";
import { withThreads } from "../../../src-main/engine/threads.ts";
import { addCsvOptions, csvOptionsOf, type CsvFlags } from "../../../src-main/cli/csv-options.ts";
import { optimiseLater } from "../../../src-main/cli/optimiser.ts";
import { formatOption, jobsOption, outOption } from "../../../src-main/cli/options.ts";
import { streamOutput } from "../../../src-main/cli/output.ts";
import { withProgress } from "../../../src-main/cli/progress.ts";
import { loadProject } from "../../../src-main/files/read.ts";
import { studyTable } from "./present/terminal.ts";
import { printWarnings } from "../../../src-main/cli/warnings.ts";

const EXAMPLES = `
Examples:
  echobound run examples/paper.echobound
  echobound run my.echobound --format csv --out results.csv`;

async function run(path: string, flags: CsvFlags & { jobs?: number }): Promise<void> {
  const csvOptions = csvOptionsOf(flags);
  const project = loadProject(path);
  optimiseLater();
  await streamOutput({ out: flags.out, inputs: [path] }, async (write) => {
    const study = await withProgress("Computing", (onProgress) =>
      withThreads(flags.jobs, (runJob) => runStudy(project, runJob, onProgress)),
    );
    if (flags.format === "json") {
      for (const piece of resultsJsonPieces(study)) await write(piece);
    } else if (flags.format === "table") {
      await write(studyTable(project, study));
    } else {
      printWarnings(study.scenarios);
      await write(resultsCsv(study, csvOptions));
    }
  });
}

export function define(command: Command): void {
  command
    .summary("compare a project's waveforms")
    .description("Compute the bounds, gains, break-even points and verdict of every scenario in a project.")
    .argument("<project>", "a .echobound file")
    .addOption(formatOption())
    .addOption(outOption())
    .addOption(jobsOption());
  addCsvOptions(command).addHelpText("after", EXAMPLES).action(run);
}
