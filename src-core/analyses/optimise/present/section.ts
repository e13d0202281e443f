/** The report's section on the best waveform found. It judges the one that the scenario holds, and searches for none. */
import {
  type Block,
  figureBlocks,
  heading,
  tableBlocks,
  warningBlocks,
} from "../../../presentation/block.ts";
import type { SignalShapes } from "../../compare/compute/detail-types.ts";
import { signalShapes } from "../../compare/compute/details.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import { type Outcome, outcomeOf } from "../outcome.ts";
import { inHalves, pulseFigure, pulseText } from "./pulse.ts";
import { spectrumFigure } from "./spectrum.ts";
import { BEST_FOUND, verdictBlocks } from "./summary.ts";
import { casesTable } from "./tables.ts";

type Data = Outcome & { shapes: SignalShapes };

export const compute = async (
  { scenario }: Studied,
  runJob: RunJob,
  onProgress: OnProgress,
): Promise<Data> => ({
  ...(await outcomeOf(scenario, runJob, onProgress)),
  shapes: await signalShapes(scenario, runJob),
});

export const present = ({ scenario, result }: Studied, { optimum, pulse, shapes }: Data): Block[] => [
  heading("Best waveform"),
  ...verdictBlocks(optimum),
  // The study's own stand on the scenario's first page.
  ...warningBlocks(
    optimum.warnings.filter(
      ({ code }) => code === "optimum-outdated" || !result.warnings.some((other) => other.code === code),
    ),
  ),
  ...figureBlocks([spectrumFigure(scenario, optimum.waveform, shapes)]),
  ...tableBlocks(casesTable(scenario, optimum)),
  { message: BEST_FOUND, role: "aside" },
  ...(pulse
    ? [
        heading("The pulse to send"),
        { message: pulseText(scenario, pulse) },
        ...figureBlocks(inHalves(pulseFigure(scenario, optimum.waveform, pulse))),
      ]
    : []),
];
