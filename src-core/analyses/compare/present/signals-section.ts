/** The report's section on the signals and their echo. */
import { figureBlocks, heading, tableBlocks, type Block } from "../../../presentation/block.ts";
import type { RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import type { CompressedPulses, EchoShapes, SignalShapes } from "../compute/detail-types.ts";
import { compressedPulses, echoShapes, signalShapes } from "../compute/details.ts";
import { autocorrelations } from "./figures/autocorrelation.ts";
import { compressedPulse } from "./figures/compressed-pulse.ts";
import { meanEcho } from "./figures/mean-echo.ts";
import { sideBySide } from "./figures/printed.ts";
import { sampleCorrelation } from "./figures/sample-correlation.ts";
import { spectra } from "./figures/spectrum.ts";
import { compressedPulseTable } from "./tables/compressed-pulse.ts";

type Shapes = [SignalShapes, CompressedPulses, EchoShapes];

export const compute = ({ scenario }: Studied, runJob: RunJob): Promise<Shapes> =>
  Promise.all([
    signalShapes(scenario, runJob),
    compressedPulses(scenario, runJob),
    echoShapes(scenario, runJob),
  ]);

export const present = (studied: Studied, [signal, pulses, echo]: Shapes): Block[] => [
  heading("Signals and echo"),
  ...figureBlocks([
    sideBySide("The signals", [
      autocorrelations(studied, signal),
      compressedPulse(studied, pulses),
      spectra(studied, signal),
    ]),
  ]),
  ...tableBlocks(compressedPulseTable(studied, pulses)),
  ...figureBlocks([sideBySide("The echo", [meanEcho(studied, echo), sampleCorrelation(studied, echo)])]),
];
