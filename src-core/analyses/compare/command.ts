import { terminalText, warningsText } from "../../presentation/terminal.ts";
import { InputError } from "../../text/input-error.ts";
import type { Command } from "../command.ts";
import { runStudy } from "./compute/run.ts";
import { operatingCsv, resultsCsv, resultsJsonPieces } from "./present/export.ts";
import { studyBlocks } from "./present/summary.ts";

export const command: Command<{ operatingPoint?: boolean }> = {
  name: "run",
  summary: "compare a project's waveforms",
  description: "Compute the bounds, gains, break-even points and verdict of every scenario in a project.",
  options: [
    {
      usage: "--operating-point",
      help: "in CSV, only the operating point's rows, with what each waveform needs",
    },
  ],
  examples: ["examples/paper.echobound", "my.echobound --format csv --out results.csv"],
  async run({ project, format, csv, compute, write, tell }, { operatingPoint }) {
    if (operatingPoint && format !== "csv")
      throw new InputError("--operating-point is for --format csv. The other formats give it anyway.");
    const study = await compute("Computing", (runJob, onProgress) => runStudy(project, runJob, onProgress));
    if (format === "json") {
      for (const piece of resultsJsonPieces(study)) await write(piece);
    } else if (format === "table") {
      await write(terminalText(studyBlocks(project, study)));
    } else {
      tell(warningsText(study.scenarios));
      await write((operatingPoint ? operatingCsv : resultsCsv)(study, csv));
    }
  },
};
