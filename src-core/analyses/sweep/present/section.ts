/** The report's section on a scenario's saved trade studies. */
import { thinned } from "../../../numerics/lists.ts";
import {
  figureBlocks,
  heading,
  tableBlocks,
  warningBlocks,
  type Block,
} from "../../../presentation/block.ts";
import { formatCount } from "../../../text/format.ts";
import { InputError } from "../../../text/input-error.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { Studied } from "../../section.ts";
import { planOf, type Plan } from "../compute/plan.ts";
import { runTradeStudy } from "../compute/run.ts";
import type { DrawnPoint } from "../compute/types.ts";
import { tradeFigure, type TradeFigure } from "./figures.ts";
import { studyWarnings, summaryOf } from "./findings.ts";
import { hasPowerFigure } from "./measure.ts";
import { fieldsName } from "./names.ts";
import { pointsTable } from "./table.ts";

const MOST_ROWS = 11;

/** More curves than this cannot be told apart. */
const MOST_CURVES = 9;

/** A study may name a field that the scenario has since lost. That is no reason to withhold the report. */
type Outcome = { plan: Plan; points: DrawnPoint[] } | { problem: string };

export async function compute(
  { scenario }: Studied,
  runJob: RunJob,
  onProgress: OnProgress,
): Promise<Outcome[]> {
  const { tradeStudies = [] } = scenario;
  const outcomes: Outcome[] = [];
  for (const [index, study] of tradeStudies.entries()) {
    try {
      const plan = planOf(scenario, study);
      const points = await runTradeStudy(plan, runJob, (fraction) =>
        onProgress((index + fraction) / tradeStudies.length),
      );
      outcomes.push({ plan, points });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.push({ problem: error.message });
    }
  }
  return outcomes;
}

function studyBlocks(studied: Studied, plan: Plan, points: DrawnPoint[]): Block[] {
  const { waveforms, retrackers = [] } = plan.base;
  const options = {
    hideRetrackers: plan.varied.length === 1 && waveforms.length * (1 + retrackers.length) > MOST_CURVES,
  };
  const kinds: TradeFigure[] = hasPowerFigure(plan) ? ["accuracy", "power"] : ["accuracy"];
  const listed = thinned(points, MOST_ROWS);
  const aside =
    listed.length < points.length
      ? `These are ${listed.length} of the ${formatCount(points.length)} points.`
      : "";
  return [
    heading(`Trade study: ${fieldsName(plan)}`),
    { message: summaryOf(plan, points) },
    ...figureBlocks(kinds.map((kind) => tradeFigure(kind, studied, plan, points, options))),
    ...tableBlocks((plan.varied.length === 1 || aside === "") && pointsTable(plan, listed, aside)),
    ...warningBlocks(studyWarnings(plan, points)),
  ];
}

export const present = (studied: Studied, outcomes: Outcome[]): Block[] =>
  outcomes.flatMap((outcome, index) =>
    "plan" in outcome
      ? studyBlocks(studied, outcome.plan, outcome.points)
      : [
          heading(`Trade study ${index + 1}`),
          { warning: { code: "invalid-study", message: `This study was not computed. ${outcome.problem}` } },
        ],
  );
