/** What a whole file of echoes comes to. */
import { mean, median } from "d3-array";
import type { Warning } from "../../../presentation/message.ts";
import type { RunJob } from "../../job.ts";
import type { Retracker } from "../../../scenario/types.ts";
import { formatCount, formatPercent } from "../../../text/format.ts";
import type { PartResult } from "./part.ts";
import { doubtAbout } from "./doubts.ts";
import { examineEchoes } from "./examine.ts";
import type { SourceFacts } from "./read/source.ts";
import { gateWarnings } from "./gate-advice.ts";
import { type EchoScale, planForEpoch, type RetrackPlan, weightGuardOf } from "./plan.ts";
import { predictSwhScatterM } from "./predict.ts";
import { type EchoStatus, STATUS_LIST } from "./status.ts";

/** A value is null where too few echoes were fitted to give it, and a warning says so. */
export interface RetrackSummary {
  estimator: Retracker;
  /** How the file's numbers were taken. */
  values: EchoScale;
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
  /** Only `ls4` fits it. */
  medianMispointingDeg2?: number | null;
  /** The standard deviation of the differences between successive fitted echoes, over √2. */
  swhScatterM: number | null;
  predictedSwhScatterM: number | null;
  /** How the file was read, where that was not plain. */
  notes: string[];
  warnings: Warning<string>[];
}

const LEAST_FITTED_SHARE = 0.9;
const FEWEST_FOR_SCATTER_RATIO = 30;
const FEW_JUMPS = 5;
const MOST_SAMPLED = 200;

/** These say nothing of what the file's echoes are like. */
const UNSAMPLED: EchoStatus[] = ["ragged", "missing", "unreadable", "zeros", "not-ocean"];

/** Takes the parts of a file in order. It keeps a few numbers an echo for the medians, and an even sample of whole echoes. */
export class Tally {
  echoes = 0;
  private readonly plan: RetrackPlan;
  private readonly counts = STATUS_LIST.map(() => 0);
  private readonly epochGate: number[] = [];
  private readonly swhM: number[] = [];
  private readonly noiseShare: number[] = [];
  private readonly mispointingDeg2: number[] = [];
  private readonly misfit: Float64Array;
  private sample: Float64Array[] = [];
  private stride = 1;
  private offered = 0;

  constructor(plan: RetrackPlan) {
    this.plan = plan;
    this.misfit = new Float64Array(plan.lastGate - plan.firstGate + 1);
  }

  add({ columns, misfit, values }: PartResult): void {
    columns.status.forEach((status, i) => {
      this.counts[status]++;
      if (!UNSAMPLED.includes(STATUS_LIST[status])) this.offer(values, i);
      if (STATUS_LIST[status] !== "ok") return;
      this.epochGate.push(columns.epochGate[i]);
      this.swhM.push(columns.swhM[i]);
      this.noiseShare.push(columns.noiseShare[i]);
      if (columns.mispointingDeg2) this.mispointingDeg2.push(columns.mispointingDeg2[i]);
    });
    misfit.forEach((sum, gate) => (this.misfit[gate] += sum));
    this.echoes += columns.status.length;
  }

  /** Whenever the sample is full, every other echo of it goes. */
  private offer(values: Float64Array, index: number): void {
    if (this.offered++ % this.stride !== 0) return;
    const { samples } = this.plan.setup.window;
    if (this.sample.push(values.slice(index * samples, (index + 1) * samples)) < MOST_SAMPLED) return;
    this.sample = this.sample.filter((_, i) => i % 2 === 0);
    this.stride *= 2;
  }

  async summary(source: SourceFacts, runJob: RunJob): Promise<RetrackSummary> {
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
      values: plan.values ?? "linear",
      firstGate,
      lastGate,
      lastNoiseGate: firstGate + plan.noiseGates - 1,
      weightGuard: weightGuardOf(estimator),
      echoes,
      fitted: this.swhM.length,
      statuses: Object.fromEntries(statuses),
      medianEpochGate: epochGate,
      medianSwhM: swhM,
      ...(estimator === "ls4" && { medianMispointingDeg2: median(this.mispointingDeg2) ?? null }),
      swhScatterM: scatter(this.swhM),
      predictedSwhScatterM: typical && (await runJob(predictSwhScatterM, { plan, typical })),
      notes: source.notes,
    };
    const { fitted, predictedSwhScatterM: predicted } = figures;
    const doubt = await doubtAbout({
      plan,
      source,
      echoes,
      statuses: figures.statuses,
      scatterRatio:
        predicted && fitted >= FEWEST_FOR_SCATTER_RATIO ? typicalScatter(this.swhM) / predicted : null,
      lookAs: (scale) => runJob(examineEchoes, { plan, sample: this.sample, scale }),
    });
    if (doubt && fitted === 0) return { ...figures, warnings: [doubt] };
    // Advice on the gates rests on the fit being right elsewhere.
    const advice = doubt
      ? [doubt]
      : [...gateWarnings(plan, this.misfit, figures.statuses), ...fewFitted(figures)];
    return { ...figures, warnings: [...advice, ...fitWarnings(figures)] };
  }
}

/** As `scatter`, but unmoved by a few jumps, such as those between passes. */
function typicalScatter(values: number[]): number {
  const squares = Float64Array.from(
    { length: values.length - 1 },
    (_, i) => (values[i + 1] - values[i]) ** 2,
  ).sort();
  return Math.sqrt((mean(squares.subarray(0, -Math.max(FEW_JUMPS, squares.length / 200))) ?? 0) / 2);
}

/** Differences between neighbours cancel the sea's slow change along the track. */
function scatter(values: number[]): number | null {
  const steps = values.length - 1;
  if (steps < 2) return null;
  const drift = (values[steps] - values[0]) / steps;
  let squares = 0;
  for (let i = 0; i < steps; i++) squares += (values[i + 1] - values[i] - drift) ** 2;
  return Math.sqrt(squares / (2 * (steps - 1)));
}

function fewFitted({ echoes, fitted, statuses }: Omit<RetrackSummary, "warnings">): Warning<string>[] {
  const tried = echoes - (statuses["not-ocean"] ?? 0);
  if (fitted >= LEAST_FITTED_SHARE * tried) return [];
  const message =
    `Only ${formatPercent(fitted / tried, 0)} of the echoes${tried < echoes ? " over the ocean" : ""} were fitted. If they come from open sea, check the ` +
    "gates and the scenario's instrument, and that the file holds linear powers.";
  return [{ code: "few-fitted", message }];
}

function fitWarnings(summary: Omit<RetrackSummary, "warnings">): Warning<string>[] {
  const { fitted, swhScatterM, predictedSwhScatterM, medianSwhM } = summary;
  const warnings: Warning<string>[] = [];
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
