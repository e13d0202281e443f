/** What a whole file of echoes comes to. */
import { median } from "d3-array";
import type { Warning } from "../../../presentation/message.ts";
import type { RunJob } from "../../job.ts";
import type { Retracker } from "../../../scenario/types.ts";
import { formatCount, formatPercent } from "../../../text/format.ts";
import type { PartResult } from "./part.ts";
import { gateWarnings } from "./gate-advice.ts";
import { planForEpoch, type RetrackPlan, WEIGHT_GUARD } from "./plan.ts";
import { predictSwhScatterM } from "./predict.ts";
import { type EchoStatus, STATUS_LIST } from "./status.ts";

/** A value is null where too few echoes were fitted to give it, and a warning says so. */
export interface RetrackSummary {
  estimator: Retracker;
  firstGate: number;
  lastGate: number;
  /** The median echo's noise level comes from `firstGate` to this one. */
  lastNoiseGate: number;
  /** The share of the amplitude that is added to the power in the weights; null for equal weights. */
  weightGuard: number | null;
  echoes: number;
  fitted: number;
  /** How many echoes have each status that occurs. */
  statuses: Partial<Record<EchoStatus, number>>;
  medianEpochGate: number | null;
  medianSwhM: number | null;
  /** The standard deviation of the differences between successive fitted echoes, over √2. */
  swhScatterM: number | null;
  predictedSwhScatterM: number | null;
  warnings: Warning<string>[];
}

const LEAST_FITTED_SHARE = 0.9;

/** Takes the parts of a file in order. It keeps three numbers an echo, for the medians. */
export class Tally {
  echoes = 0;
  private readonly plan: RetrackPlan;
  private readonly counts = STATUS_LIST.map(() => 0);
  private readonly epochGate: number[] = [];
  private readonly swhM: number[] = [];
  private readonly noiseShare: number[] = [];
  private readonly misfit: Float64Array;

  constructor(plan: RetrackPlan) {
    this.plan = plan;
    this.misfit = new Float64Array(plan.lastGate - plan.firstGate + 1);
  }

  add({ columns, misfit }: PartResult): void {
    columns.status.forEach((status, i) => {
      this.counts[status]++;
      if (STATUS_LIST[status] !== "ok") return;
      this.epochGate.push(columns.epochGate[i]);
      this.swhM.push(columns.swhM[i]);
      this.noiseShare.push(columns.noiseShare[i]);
    });
    misfit.forEach((sum, gate) => (this.misfit[gate] += sum));
    this.echoes += columns.status.length;
  }

  async summary(runJob: RunJob): Promise<RetrackSummary> {
    const { echoes } = this;
    const [epochGate, swhM, noiseShare] = [this.epochGate, this.swhM, this.noiseShare].map(
      (values) => median(values) ?? null,
    );
    const plan = epochGate === null ? this.plan : planForEpoch(this.plan, epochGate);
    const { estimator, firstGate, lastGate } = plan;
    const typical =
      epochGate === null || swhM === null || noiseShare === null ? null : { epochGate, swhM, noiseShare };
    const statuses = STATUS_LIST.map((status, i) => [status, this.counts[i]] as const).filter(
      ([, count]) => count > 0,
    );
    const figures = {
      estimator,
      firstGate,
      lastGate,
      lastNoiseGate: firstGate + plan.noiseGates - 1,
      weightGuard: estimator === "wls3" ? WEIGHT_GUARD : null,
      echoes,
      fitted: this.swhM.length,
      statuses: Object.fromEntries(statuses),
      medianEpochGate: epochGate,
      medianSwhM: swhM,
      swhScatterM: scatter(this.swhM),
      predictedSwhScatterM: typical && (await runJob(predictSwhScatterM, { plan, typical })),
    };
    return {
      ...figures,
      warnings: [...gateWarnings(plan, this.misfit, figures.statuses), ...fitWarnings(figures)],
    };
  }
}

/** Differences between neighbours cancel the sea's slow change along the track. */
function scatter(values: number[]): number | null {
  const steps = values.length - 1;
  if (steps < 2) return null;
  const mean = (values[steps] - values[0]) / steps;
  let squares = 0;
  for (let i = 0; i < steps; i++) squares += (values[i + 1] - values[i] - mean) ** 2;
  return Math.sqrt(squares / (2 * (steps - 1)));
}

function fitWarnings(summary: Omit<RetrackSummary, "warnings">): Warning<string>[] {
  const { echoes, fitted, swhScatterM, predictedSwhScatterM, medianSwhM } = summary;
  const warnings: Warning<string>[] = [];
  if (fitted < LEAST_FITTED_SHARE * echoes) {
    const message =
      `Only ${formatPercent(fitted / echoes, 0)} of the echoes were fitted. If they come from open sea, check the ` +
      "gates and the scenario's instrument, and that the file holds linear powers.";
    warnings.push({ code: "few-fitted", message });
  }
  if (swhScatterM === null) {
    const message = `The scatter needs 3 fitted echoes, and there ${fitted === 1 ? "is" : "are"} ${formatCount(fitted)}.`;
    warnings.push({ code: "no-scatter", message });
  }
  if (medianSwhM !== null && predictedSwhScatterM === null) {
    const message =
      "No scatter is predicted: on so calm a sea, or with these gates, the fit cannot tell wave height.";
    warnings.push({ code: "no-prediction", message });
  } else if (medianSwhM !== null && predictedSwhScatterM !== null && predictedSwhScatterM > medianSwhM / 3) {
    const message =
      "The predicted scatter is only rough: it assumes errors that are small beside the wave height.";
    warnings.push({ code: "rough-prediction", message });
  }
  return warnings;
}
