import { terminalText, warningsText } from "../../presentation/terminal.ts";
import type { Command } from "../command.ts";
import { runStudy } from "./compute/run.ts";
import { resultsCsv, resultsJsonPieces } from "./present/export.ts";
import { studyBlocks } from "./present/summary.ts";

export const command: Command = {
  name: "run",
  summary: "compare a project's waveforms",
  description: "Compute the bounds, gains, break-even points and verdict of every scenario in a project.",
  examples: ["examples/paper.echobound", "my.echobound --format csv --out results.csv"],
  async run({ project, format, csv, compute, write, tell }) {
    const study = await compute("Computing", (runJob, onProgress) => runStudy(project, runJob, onProgress));
    if (format === "json") {
      for (const piece of resultsJsonPieces(study)) await write(piece);
    } else if (format === "table") {
      await write(terminalText(studyBlocks(project, study)));
    } else {
      tell(warningsText(study.scenarios));
      await write(resultsCsv(study, csv));
    }
  },
};
