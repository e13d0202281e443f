/** The report's section on a scenario's results beyond the operating point. */
import { say, strong } from "../../../presentation/message.ts";
import { figureBlocks, heading, tableBlocks, type Block } from "../../../presentation/block.ts";
import type { MeasuredNoise } from "../../../scenario/types.ts";
import type { RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import { asMeasured, measuredSeas } from "../compute/measured.ts";
import { rowsAt } from "../compute/rows.ts";
import { seaSource } from "../compute/seas.ts";
import type { ResultRow } from "../compute/types.ts";
import { hasLevels, jointFigures, levelFigures, seaFigure } from "./figures/printed.ts";
import { typicalSeas } from "./figures/seas.ts";
import { winnerMap } from "./figures/winner-map.ts";
import { breakEvenTable } from "./tables/break-evens.ts";
import { measuredTable, type ComparedBin } from "./tables/measured.ts";
import { seasTable } from "./tables/seas.ts";

const MOST_SEAS = 7;

/** About a page. */
const MOST_BREAK_EVENS = 40;

interface AtOperatingLevel {
  /** On a few of the scenario's seas: `bySea[sea][waveform]`. */
  bySea: ResultRow[][];
  /** The fullest bins of each series of measured noise. */
  measured: { noise: MeasuredNoise; bins: ComparedBin[] }[];
}

export async function compute(studied: Studied, runJob: RunJob): Promise<AtOperatingLevel> {
  const { scenario, result } = studied;
  const { q0Db } = result.operatingPoint;
  const source = seaSource(runJob);
  const seas = await source(scenario, typicalSeas(studied, MOST_SEAS));
  const measured = await measuredSeas(scenario, runJob, source);
  const first = { scenario: asMeasured(scenario), facts: result.waveforms.slice(0, 1) };
  return {
    bySea: seas.map((sea) => rowsAt({ scenario, facts: result.waveforms }, sea, q0Db)),
    measured: measured.map(({ noise, bins }) => ({
      noise,
      bins: bins.map(({ bin, sea }) => ({ ...bin, ...rowsAt(first, sea, q0Db)[0] })),
    })),
  };
}

function breakEvenBlocks(studied: Studied): Block[] {
  const { result } = studied;
  if (result.waveforms.length === 1 || !hasLevels(studied)) return [];
  if (result.breakEvens.length > 0) return tableBlocks(breakEvenTable(result, MOST_BREAK_EVENS));
  const message = say`${strong("Break-even points.")} There are none: on no sea does the lead change within the
    signal levels studied.`;
  return [{ message }];
}

export function present(studied: Studied, { bySea, measured }: AtOperatingLevel): Block[] {
  return [
    heading("Accuracy across seas and signal levels"),
    ...tableBlocks(
      bySea.length > 1 && seasTable(studied.result, bySea),
      ...measured.map(({ noise, bins }) => measuredTable(studied, noise, bins)),
    ),
    ...figureBlocks([seaFigure(studied), ...levelFigures(studied), winnerMap(studied, studied.sweep)]),
    ...breakEvenBlocks(studied),
    ...figureBlocks(jointFigures(studied)),
  ];
}
